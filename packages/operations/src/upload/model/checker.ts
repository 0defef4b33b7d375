import { sum } from "@gridlens/model-upload/estimate/internal";
import type { Checker } from "../checker.ts";
import { MODEL_NAME } from "../names.ts";
import { groupModels, partsOf, readGroup } from "./files.ts";

/** A check takes about this many bytes for each byte of the files. A mesh that is used many times takes more. */
const MEMORY_PER_BYTE = 12;

export const modelChecker: Checker = {
  kind: "model",
  async plan(files, { scale }) {
    const groups = await groupModels(files.filter(({ name }) => MODEL_NAME.test(name)));
    return groups.map((group) => {
      const [{ file }] = group;
      const parts = partsOf(group);
      return {
        file,
        parts,
        memory: MEMORY_PER_BYTE * sum([file, ...parts].map((each) => each.peek(0).size)),
        check: (run) => run("uploadModel", { files: readGroup(group), scale }),
      };
    });
  },
};
