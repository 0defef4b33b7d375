import type { Checker } from "../checker.ts";
import { ANIMATION_NAME } from "../names.ts";

export const animationChecker: Checker = {
  kind: "animation",
  plan: (files, { fix, preview }) =>
    files
      .filter(({ name }) => ANIMATION_NAME.test(name))
      .map((file) => ({
        file,
        memory: 20 * file.peek(0).size,
        check: (run) =>
          run("uploadAnimation", { bytes: file.read(), name: file.name, fix, preview: preview !== undefined }),
      })),
};
