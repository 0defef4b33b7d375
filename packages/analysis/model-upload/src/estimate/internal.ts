// The cost of a model, without the loaders. None of it is promised to stay.

export type { ModelFacts, PrimFacts } from "../facts.ts";
export { type Estimate, estimate, maxScaleOf } from "./estimate.ts";
export { FILE_SUFFIXES, LEVEL_NAMES, PHYSICS } from "./levels.ts";
export { sum, switchDistances } from "./weights.ts";
export { describeRange, describeSaving, describeSize, formatMetres, GRID_DECIDES } from "./words.ts";
