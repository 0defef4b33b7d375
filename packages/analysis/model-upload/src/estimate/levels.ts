/** The levels of detail, from the nearest to the furthest. */
export const LEVEL_NAMES = ["High", "Medium", "Low", "Lowest"] as const;
export type LevelName = (typeof LEVEL_NAMES)[number];

/** What follows the name in the file of each level, and then in that of the physics shape. */
export const FILE_SUFFIXES = ["", "_LOD2", "_LOD1", "_LOD0", "_PHYS"] as const;
export const PHYSICS = 4;
