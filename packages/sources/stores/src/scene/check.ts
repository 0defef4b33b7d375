// Judges an archive as a backup, and the files of a viewer's object cache and inventory as readable or not.

import { type AssetType, describeError, formatBytes } from "@gridlens/core";
import { isBuiltIn, type Role } from "@gridlens/scene";
import type { Cache } from "../cache.ts";
import { type Finding, finding } from "../finding.ts";
import type { Entry } from "../store.ts";
import { NO_ASSETS, type OnPart } from "../stores/archive/store.ts";
import { Gatherer } from "./gatherer.ts";
import { inTurns } from "./in-turns.ts";
import { describeNeed, excuseFor, type Need, needsOf, RANKS } from "./needs.ts";
import { Scene } from "./scene.ts";
import type { SceneIndex } from "./scene-index.ts";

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

/** A viewer makes a new notecard or script empty, so that is no loss. */
const MAY_BE_EMPTY: readonly (AssetType | undefined)[] = ["notecard", "script", "callingcard"];

/** A loss is only a warning where each use has an excuse. */
function asLoss(found: Finding, need: Need): Finding {
  const excuse = need.uses[0] && excuseFor(need.uses[0].use);
  const message = `${found.message}, ${describeNeed(need)}${excuse ? ` (${excuse})` : ""}`;
  return { ...found, message, severity: excuse ? "warning" : "error" };
}

/** The assets that an archive lacks, and `held`, the findings of those that it has, each with what needs it. */
async function lossesOf(scene: Scene, sceneIndex: SceneIndex, held: Finding[], hasAssets: boolean): Promise<Finding[]> {
  const { assets, path } = sceneIndex;
  const damaged = new Set(held.map(({ uuid }) => uuid));
  const isMissing = (asset: string): boolean => hasAssets && !assets.has(asset) && !isBuiltIn(asset);
  const needs = await needsOf(scene, sceneIndex, (asset) => damaged.has(asset) || isMissing(asset));
  const missing = [...needs].flatMap(([uuid, need]) => {
    const { type, role = "item" } = need.uses[0]?.use ?? {};
    const lacks = `the archive lacks this ${type ?? KINDS[role] ?? "asset"}`;
    return isMissing(uuid) ? asLoss(finding("missing-asset", lacks, path, { uuid }), need) : [];
  });
  const explained = held.map((found): Finding => {
    const need = needs.get(found.uuid ?? "");
    if (need && found.code === "empty-asset" && !MAY_BE_EMPTY.includes(assets.get(found.uuid ?? "")?.type))
      return asLoss({ ...found, message: `the archive holds ${found.uuid} without its data` }, need);
    return need ? { ...found, message: `${found.message}; it is ${describeNeed(need)}` } : found;
  });
  const rankOf = ({ uuid }: Finding): number => needs.get(uuid ?? "")?.uses[0]?.rank ?? RANKS.stored;
  return [...explained, ...missing]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((found) => ({ ...found, standing: rankOf(found) === RANKS.standing }));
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
  if (code === "unsupported" && otherwise === "unreadable")
    return finding("unknown-version", `${message}, so it was not read`, path);
  return finding(code === "truncated" ? "cut-file" : otherwise, message + place, path);
}

/** Rides along on the pass of `checkCache`, so that an archive is unpacked once. */
export class SceneCheck {
  readonly hooks: { onPart: OnPart };
  readonly #cache: Cache;
  readonly #gatherer: Gatherer;
  /** The findings of the assets of each archive. They wait until it is known what needs them. */
  readonly #held = new Map<SceneIndex, Finding[]>();

  constructor(cache: Cache) {
    this.#cache = cache;
    this.#gatherer = new Gatherer(cache);
    this.hooks = { onPart: this.#gatherer.onPart };
  }

  /** Takes an entry in. It gives `true` for an asset of an archive, whose findings then come from `findings`. */
  add(entry: Entry): boolean {
    const archive = this.#gatherer.archiveOf(entry)?.sceneIndex;
    if (!archive || !this.#gatherer.add(entry)) return false;
    judgeAsset(entry);
    if (!this.#held.get(archive)?.push(...entry.findings)) this.#held.set(archive, [...entry.findings]);
    return true;
  }

  async *findings(): AsyncGenerator<Finding> {
    const failures: Finding[] = [];
    const onError = (path: string, error: unknown): void => void failures.push(faultFinding(path, error, "unreadable"));
    const scene = new Scene(this.#cache, this.#gatherer, false, onError);
    for (const sceneIndex of scene.archives) {
      const hasAssets = sceneIndex.control?.hasAssets !== false;
      yield* await lossesOf(scene, sceneIndex, this.#held.get(sceneIndex) ?? [], hasAssets);
      for (const { path, error, isOfEntry } of sceneIndex.faults) {
        if (!isOfEntry)
          yield faultFinding(path, error, /objects[\\/]|_object\./.test(path) ? "damaged-object" : "unreadable");
      }
      const isSaid = this.#cache.findings.some(({ code, path }) => code === "no-assets" && path === sceneIndex.path);
      if (!hasAssets && !isSaid) yield finding("no-assets", NO_ASSETS, sceneIndex.path);
    }
    for await (const _ of inTurns(this.#readViewerFiles(scene)));
    yield* failures;
  }

  *#readViewerFiles(scene: Scene): Generator<null> {
    for (const _ of scene.objectsOf(scene.outside)) yield null;
    for (const inventory of scene.inventories) for (const _ of scene.read(inventory)) yield null;
  }
}
