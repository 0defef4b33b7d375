import type { Checker } from "./checker.ts";
import { imageChecker } from "./image/checker.ts";
import { modelChecker } from "./model/checker.ts";

/** One checker for each kind of upload. Those whose uploads have several files come first. */
export const CHECKERS: readonly Checker[] = [modelChecker, imageChecker];
