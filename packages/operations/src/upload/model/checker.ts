import { GridlensError } from "@gridlens/core";
import { findingMaker } from "@gridlens/core/internal";
import { sum } from "@gridlens/model-upload/estimate/internal";
import type { Pool } from "../../pool/pool.ts";
import type { Checker, CheckerOptions, PlannedCheck } from "../checker.ts";
import { planMaterialsOf } from "../material/checker.ts";
import { MODEL_NAME } from "../names.ts";
import type { CheckedFile } from "../record.ts";
import { groupModels, type ModelGroup, partsOf, readGroup } from "./files.ts";

/** A check takes about this many bytes for each byte of the files. A mesh that is used many times takes more. */
const MEMORY_PER_BYTE = 12;

const FINDINGS = {
  "material-fault": ["warning", "Check the file as materials to see what to do."],
  "materials-unchecked": ["warning"],
} as const;
const finding = findingMaker(FINDINGS);

/** A model upload takes little from a material, so a fault of its materials does not refuse the model. */
async function withMaterials(model: CheckedFile, materials: PlannedCheck, run: Pool["run"]): Promise<CheckedFile> {
  const warn = (code: keyof typeof FINDINGS, message: string): unknown =>
    model.uploads[0]?.findings.push(finding(code, message));
  try {
    const { uploads } = await materials.check(run);
    const fault = uploads
      .flatMap(({ findings }) => findings)
      .find(({ severity, code }) => severity === "error" || code === "missing-image");
    if (fault) warn("material-fault", `One of its materials has a fault: ${fault.message}.`);
    return { ...model, materials: uploads };
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    warn("materials-unchecked", `Its materials were not checked: ${error.message}.`);
    return model;
  }
}

async function planModel(group: ModelGroup, options: CheckerOptions): Promise<PlannedCheck> {
  const [{ file }] = group;
  const materials = await planMaterialsOf(file, options);
  const own = partsOf(group);
  const parts = new Map([...own, ...(materials?.parts ?? [])].map((part) => [part.realPath, part]));
  return {
    file,
    parts: [...parts.values()],
    memory: Math.max(MEMORY_PER_BYTE * sum([file, ...own].map((each) => each.peek(0).size)), materials?.memory ?? 0),
    async check(run) {
      const model = await run("uploadModel", { files: readGroup(group), scale: options.scale });
      return materials && options.as !== "model" ? withMaterials(model, materials, run) : model;
    },
  };
}

export const modelChecker: Checker = {
  kind: "model",
  async plan(files, options) {
    const checks: PlannedCheck[] = [];
    for (const group of await groupModels(files.filter(({ name }) => MODEL_NAME.test(name)))) {
      checks.push(await planModel(group, options));
    }
    return checks;
  },
};
