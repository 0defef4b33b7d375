// The order of a tile's packets (B.12).
import type { Progression } from "@gridlens/j2c";
import type { Volume } from "./parameters.ts";
import type { Precinct } from "./precinct.ts";

type Comparison = (a: Precinct, b: Precinct) => number;

const byResolution: Comparison = (a, b) => a.resolutionIndex - b.resolutionIndex;
const byPosition: Comparison = (a, b) => a.y - b.y || a.x - b.x;

/**
 * How an order sorts the precincts, where ties stay by component, resolution and raster order; and which precincts
 * share a loop over the layers.
 */
const ORDERS: Record<Progression, { compare: Comparison; together: (a: Precinct, b: Precinct) => boolean }> = {
  LRCP: { compare: byResolution, together: () => true },
  RLCP: { compare: byResolution, together: (a, b) => byResolution(a, b) === 0 },
  RPCL: { compare: (a, b) => byResolution(a, b) || byPosition(a, b), together: () => false },
  PCRL: { compare: byPosition, together: () => false },
  CPRL: { compare: (a, b) => a.component - b.component || byPosition(a, b), together: () => false },
};

function holds(volume: Volume, { component, resolutionIndex }: Precinct): boolean {
  return (
    component >= volume.firstComponent &&
    component < volume.endComponent &&
    resolutionIndex >= volume.firstResolution &&
    resolutionIndex < volume.endResolution
  );
}

function groupsOf(precincts: Precinct[], volume: Volume): Precinct[][] {
  const { compare, together } = ORDERS[volume.order];
  const groups: Precinct[][] = [];
  let group: Precinct[] = [];
  for (const precinct of precincts.filter((each) => holds(volume, each)).sort(compare)) {
    if (!group[0] || !together(group[0], precinct)) {
      group = [];
      groups.push(group);
    }
    group.push(precinct);
  }
  return groups;
}

/** Calls `visit` for each packet in turn, which is that of the precinct's `nextLayer`, until it gives `false`. */
export function forEachPacket(
  precincts: Precinct[],
  volumes: Volume[],
  layers: number,
  visit: (precinct: Precinct) => boolean,
): void {
  for (const volume of volumes) {
    const endLayer = Math.min(layers, volume.endLayer);
    for (const group of groupsOf(precincts, volume)) {
      for (let layer = 0; layer < endLayer; layer++) {
        for (const precinct of group) {
          // Volumes may overlap, and a packet is sent only once.
          if (precinct.nextLayer !== layer) continue;
          if (!visit(precinct)) return;
          precinct.nextLayer++;
        }
      }
    }
  }
}
