export {
  AVATAR_FILES,
  CHARACTER_FILES,
  type Character,
  type CharacterFiles,
  parseAvatar,
  parseCharacter,
} from "./character.ts";
export { buildFigure, type Figure, type FigureJoint } from "./figure.ts";
export type { FigureMesh } from "./geometry.ts";
export { type Measures, measureShape } from "./measures.ts";
export { describeFit, type Fit, fitShape, type Goals } from "./proportions.ts";
