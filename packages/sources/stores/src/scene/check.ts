// Judges an archive as a backup, and the files of a viewer's object cache and inventory as readable or not.
import { countOf, describeError, formatBytes } from "@gridlens/core";
import { isBuiltIn, type Role } from "@gridlens/scene";
import type { Cache } from "../cache.ts";
import { type Finding, finding } from "../finding.ts";
import type { Entry } from "../store.ts";
import { NO_ASSETS, type OnPart } from "../stores/archive/store.ts";
import { Gatherer } from "./gatherer.ts";
import { inTurns } from "./in-turns.ts";
import { Scene } from "./scene.ts";
import type { SceneIndex } from "./scene-index.ts";
import { type UseRecord, usesIn } from "./uses.ts";
import { describeUse } from "./wording.ts";

/** How many of the places that need an asset are named. */
const NAMED_USES = 3;
const KINDS: Partial<Record<Role, string>> = {
  face: "texture",
  sculpt: "texture",
  mesh: "mesh",
  override: "texture",
  projector: "texture",
  particle: "texture",
  sound: "sound",
  animation: "animation",
  wearable: "texture",
  environment: "texture",
  parcel: "texture",
};

/** Why the absence of an asset that is used in this way loses little or nothing. */
function excuseFor({ leftover, role, within }: UseRecord): string | null {
  if (leftover) return "nothing shows it, so nothing is lost from view";
  if (role === "parcel") return "OpenSimulator does not save a parcel's snapshot";
  return role === "environment" && within ? "a viewer may have it built in" : null;
}

function missingAsset(sceneIndex: SceneIndex, uses: UseRecord[], count: number, excuse: string | null): Finding {
  const [{ asset, type, role }] = uses as [UseRecord];
  const more = count > uses.length ? `; and ${countOf(count - uses.length, "more use")}` : "";
  const lacks = `the archive lacks this ${type ?? KINDS[role] ?? "asset"}`;
  const message = `${lacks}, needed for ${uses.map(describeUse).join("; ")}${more}${excuse ? ` (${excuse})` : ""}`;
  const found = finding("missing-asset", message, sceneIndex.path, { uuid: asset });
  return excuse ? { ...found, severity: "warning" } : found;
}

/** A UUID in a text may be an avatar's or a prim's, so it is no loss. An asset that is there but empty has its own finding. */
async function* missingAssets(scene: Scene, sceneIndex: SceneIndex): AsyncGenerator<Finding> {
  const isLost = (asset: string | null, role?: Role): asset is string =>
    asset !== null && role !== "text" && !sceneIndex.assets.has(asset) && !isBuiltIn(asset);
  const lost = new Map<string, { uses: UseRecord[]; count: number; excuse: string | null }>();
  for await (const use of inTurns(usesIn(scene, sceneIndex, isLost))) {
    const excuse = excuseFor(use);
    const known = lost.get(use.asset) ?? { uses: [], count: 0, excuse };
    lost.set(use.asset, known);
    known.count++;
    // The use that makes it a loss is named first.
    if (known.excuse && !excuse) Object.assign(known, { excuse, uses: [use, ...known.uses].slice(0, NAMED_USES) });
    else if (known.uses.length < NAMED_USES) known.uses.push(use);
  }
  for (const { uses, count, excuse } of lost.values()) yield missingAsset(sceneIndex, uses, count, excuse);
}

/** What is normal in a cache, or harmless, and is lost data in a backup. */
function judgeAsset({ record, findings, path }: Entry): void {
  const { state, type, texture, asset, bytes } = record;
  if (state === "partial") {
    const of = texture?.expectedBytes ? ` of ${formatBytes(texture.expectedBytes)}` : "";
    const message = `this ${type} is cut short: the archive holds ${formatBytes(bytes)}${of}, and the rest cannot be restored from it`;
    findings.push(finding("cut-asset", message, path, record));
  } else if (type === "object" && asset?.kind !== "object" && findings.length === 0) {
    const message = "OpenSimulator cannot load this object, since it is not XML; nor can gridlens tell what it needs";
    findings.push(finding("unloadable-object", message, path, record));
  }
}

function faultFinding(path: string, error: unknown, otherwise: "damaged-object" | "unreadable"): Finding {
  const { code, message, line, offset } = describeError(error);
  const place = line !== undefined ? ` (line ${line})` : offset !== undefined ? ` (at byte ${offset})` : "";
  return finding(code === "truncated" ? "cut-file" : otherwise, message + place, path);
}

/** Rides along on the pass of `checkCache`, so that an archive is unpacked once. */
export class SceneCheck {
  readonly hooks: { onPart: OnPart };
  readonly #cache: Cache;
  readonly #gatherer: Gatherer;

  constructor(cache: Cache) {
    this.#cache = cache;
    this.#gatherer = new Gatherer(cache);
    this.hooks = { onPart: this.#gatherer.onPart };
  }

  add(entry: Entry): void {
    if (this.#gatherer.archiveOf(entry) && this.#gatherer.add(entry)) judgeAsset(entry);
  }

  async *findings(): AsyncGenerator<Finding> {
    const failures: Finding[] = [];
    const onError = (path: string, error: unknown): void => void failures.push(faultFinding(path, error, "unreadable"));
    const scene = new Scene(this.#cache, this.#gatherer, false, onError);
    for (const sceneIndex of scene.archives) {
      for (const { path, error, isOfEntry } of sceneIndex.faults) {
        if (!isOfEntry)
          yield faultFinding(path, error, /objects[\\/]|_object\./.test(path) ? "damaged-object" : "unreadable");
      }
      const isSaid = this.#cache.findings.some(({ code, path }) => code === "no-assets" && path === sceneIndex.path);
      if (sceneIndex.control?.hasAssets !== false) yield* missingAssets(scene, sceneIndex);
      else if (!isSaid) yield finding("no-assets", NO_ASSETS, sceneIndex.path);
    }
    for await (const _ of inTurns(this.#readViewerFiles(scene)));
    yield* failures;
  }

  *#readViewerFiles(scene: Scene): Generator<null> {
    for (const _ of scene.objectsOf(scene.outside)) yield null;
    for (const inventory of scene.inventories) for (const _ of scene.read(inventory)) yield null;
  }
}
