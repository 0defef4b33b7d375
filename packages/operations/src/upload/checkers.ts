import { animationChecker } from "./animation/checker.ts";
import type { Checker } from "./checker.ts";
import { imageChecker } from "./image/checker.ts";
import { materialChecker } from "./material/checker.ts";
import { modelChecker } from "./model/checker.ts";
import { soundChecker } from "./sound/checker.ts";

/** One checker for each kind of upload. Those whose uploads have several files come first. */
export const CHECKERS: readonly Checker[] = [
  materialChecker,
  modelChecker,
  animationChecker,
  imageChecker,
  soundChecker,
];
