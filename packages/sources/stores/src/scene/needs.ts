// What needs each asset that an archive lacks, or holds only damaged.
import { countOf } from "@gridlens/core";
import type { Role } from "@gridlens/scene";
import { isStockTexture } from "@gridlens/scene/internal";
import { inTurns } from "./in-turns.ts";
import type { Scene } from "./scene.ts";
import type { SceneIndex } from "./scene-index.ts";
import { type UseRecord, usesIn } from "./uses.ts";
import { describeUse } from "./wording.ts";

/** How many of the places that need an asset are named. */
const NAMED_USES = 3;

/** How much a use matters, the gravest first: it shows in the region, it lies in an item, or nothing is lost by it. */
export const RANKS = { standing: 0, stored: 1, harmless: 2 } as const;

export interface Need {
  /** The gravest uses, and how many there are in all. */
  uses: { use: UseRecord; rank: number }[];
  count: number;
}

/** Why the absence of an asset that is used in this way loses little or nothing. */
export function excuseFor({ asset, leftover, role, within }: UseRecord): string | null {
  if (leftover) return "nothing shows it, so nothing is lost from view";
  if (role === "parcel") return "OpenSimulator does not save a parcel's snapshot";
  if (isStockTexture(asset)) return "every stock grid has this texture";
  return role === "environment" && within ? "a viewer may have it built in" : null;
}

/** The materials on the prims that stand in a region. Their textures show there too. */
function standingMaterials({ objects }: SceneIndex): Set<string> {
  const references = objects.flatMap(({ region, linkSet }) =>
    region ? linkSet.prims.flatMap((prim) => prim.references) : [],
  );
  return new Set(references.flatMap(({ asset, role, leftover }) => (role === "material" && !leftover ? asset : [])));
}

/** The uses of the assets that `isWanted` picks. A UUID in a text may be an avatar's or a prim's, so it is not a need. */
export async function needsOf(
  scene: Scene,
  sceneIndex: SceneIndex,
  isWanted: (asset: string) => boolean,
): Promise<Map<string, Need>> {
  const materials = standingMaterials(sceneIndex);
  const rankOf = (use: UseRecord): number => {
    if (excuseFor(use)) return RANKS.harmless;
    const isStanding = use.region
      ? use.role !== "contents"
      : use.role === "material" && materials.has(use.within?.uuid ?? "");
    return isStanding ? RANKS.standing : RANKS.stored;
  };
  const wanted = (asset: string | null, role?: Role): asset is string =>
    asset !== null && role !== "text" && isWanted(asset);
  const needs = new Map<string, Need>();
  for await (const use of inTurns(usesIn(scene, sceneIndex, wanted))) {
    const { uses = [], count = 0 } = needs.get(use.asset) ?? {};
    const gravest = [...uses, { use, rank: rankOf(use) }].sort((a, b) => a.rank - b.rank).slice(0, NAMED_USES);
    needs.set(use.asset, { uses: gravest, count: count + 1 });
  }
  return needs;
}

export function describeNeed({ uses, count }: Need): string {
  const more = count > uses.length ? `; and ${countOf(count - uses.length, "more use")}` : "";
  return `needed for ${uses.map(({ use }) => describeUse(use)).join("; ")}${more}`;
}
