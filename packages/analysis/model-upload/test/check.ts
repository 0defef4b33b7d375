import { standardAvatar } from "@gridlens/shape";
import { checkModel } from "../src/check.ts";

export const skeleton = standardAvatar().joints;

const NAMES = ["high", "medium", "low", "lowest", "physics"];

/** Checks a model whose files are given under the names of their levels. */
export const check = (files, scale?) =>
  checkModel(
    NAMES.map((path) => (files[path] ? { path, bytes: files[path] } : null)),
    skeleton,
    scale,
  );

export const codesOf = ({ findings }) => findings.map(({ code }) => code);
