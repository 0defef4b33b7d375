import { GridlensError } from "@gridlens/core";
import { memoryForImage } from "../../texture/image-memory.ts";
import type { Checker, CheckerOptions, PlannedCheck } from "../checker.ts";
import type { InputFile } from "../inputs.ts";
import { GLTF_NAME } from "../names.ts";

/** What a glTF file holds and refers to. It is `null` for one that cannot be read, which its check will explain. */
async function survey(
  file: InputFile,
): Promise<{ hasMesh: boolean; hasMaterial: boolean; parts: Map<string, InputFile>; memory: number } | null> {
  const { parseGltf } = await import("@gridlens/model/gltf/internal");
  const parts = new Map<string, InputFile>();
  try {
    const bytes = file.read();
    const { json, images } = parseGltf(bytes, (path) => {
      const part = file.neighbor(path);
      if (part) parts.set(path, part);
      return null;
    });
    const peeked = [...parts.values()].map((part) => part.peek(24));
    const inside = images.flatMap(({ bytes: head }) => (head ? { head, size: head.length } : []));
    // The images are decoded one after another, but an occlusion map is held with its metal-roughness map.
    const largest = [...peeked, ...inside].reduce(
      (most, { head, size }) => Math.max(most, memoryForImage(head, size)),
      0,
    );
    const held = peeked.reduce((sum, { size }) => sum + size, bytes.length);
    return {
      hasMesh: (json.meshes?.length ?? 0) > 0,
      hasMaterial: (json.materials?.length ?? 0) > 0,
      parts,
      memory: 2 * (largest + held),
    };
  } catch (error) {
    if (error instanceof GridlensError) return null;
    throw error;
  }
}

function planned(file: InputFile, found: Awaited<ReturnType<typeof survey>>, options: CheckerOptions): PlannedCheck {
  const { fix, keepAlpha, preview, loss } = options;
  const parts = found?.parts ?? new Map<string, InputFile>();
  const check: PlannedCheck["check"] = (run) => {
    const references = new Map([...parts].map(([path, part]) => [path, part.read()]));
    return run("uploadMaterial", { bytes: file.read(), name: file.name, references, fix, keepAlpha, preview, loss });
  };
  return { file, parts: [...parts.values()], memory: found?.memory ?? 0, check };
}

async function planFile(file: InputFile, options: CheckerOptions): Promise<PlannedCheck[]> {
  const found = await survey(file);
  if (options.as !== "material" && (found?.hasMesh ?? true)) return [];
  return [planned(file, found, { ...options, loss: true })];
}

/** The check of the materials in a model's file, if it has any. It fixes nothing, and estimates loss only if asked. */
export async function planMaterialsOf(model: InputFile, { loss }: CheckerOptions): Promise<PlannedCheck | null> {
  const found = GLTF_NAME.test(model.name) ? await survey(model) : null;
  return found?.hasMaterial ? planned(model, found, { loss }) : null;
}

export const materialChecker: Checker = {
  kind: "material",
  async plan(files, options) {
    const checks: PlannedCheck[] = [];
    for (const file of options.as === "model" ? [] : files)
      if (GLTF_NAME.test(file.name)) checks.push(...(await planFile(file, options)));
    return checks;
  },
};
