// The sentences about a model's cost, which the command and the app share.
import { countOf, formatCount } from "@gridlens/core";
import type { Estimate } from "./estimate.ts";

export const GRID_DECIDES = "The grid works out the physics weight, which can raise the land impact, and the fee.";

/** A length with three digits, and no more than whole metres need. */
export function formatMetres(metres: number): string {
  return metres >= 100 ? formatCount(Math.round(metres)) : String(Number(metres.toPrecision(3)));
}

export function describeSize(size: readonly number[]): string {
  return `${size.map(formatMetres).join(" × ")} m`;
}

/** The distances at which a level shows. */
export function describeRange({ levels }: Estimate, level: number): string {
  const [from, to] = [levels[level]?.from ?? 0, levels[level + 1]?.from];
  if (to === undefined) return `beyond ${formatMetres(from)} m`;
  return level === 0 ? `within ${formatMetres(to)} m` : `${formatMetres(from)} to ${formatMetres(to)} m`;
}

/** Which level costs most, and what would bring the land impact one lower. */
export function describeSaving({ saving, costliestLevel, levels, landImpact, size }: Estimate): string {
  const most = `${costliestLevel} costs most.`;
  if (!saving) return `${most} The land impact cannot be lower than 1.`;
  const goal = `For a land impact of ${formatCount(landImpact - 1)}`;
  if (saving.prims !== null) {
    return `The number of prims decides the land impact. ${goal}, join objects until there are at most ${countOf(saving.prims, "prim")}.`;
  }
  const { triangles, scale } = saving;
  const now = formatCount(levels.find(({ name }) => name === costliestLevel)?.triangles ?? 0);
  const ways = [
    triangles !== null && `bring it from ${now} to about ${countOf(triangles, "triangle")}`,
    scale !== null &&
      `scale the model to ${Math.round(scale * 100)}%, which is ${formatMetres(Math.max(...size) * scale)} m on its longest side`,
  ].filter((way) => way !== false);
  return `${most} ${goal}, ${ways.join(", or ") || "several levels need fewer triangles"}.`;
}
