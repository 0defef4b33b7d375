import { GridlensError } from "@gridlens/core";
import { memoryForImage } from "../../texture/image-memory.ts";
import type { Checker, CheckerOptions, PlannedCheck } from "../checker.ts";
import type { InputFile } from "../inputs.ts";
import { GLTF_NAME } from "../names.ts";

/** What a glTF file holds and refers to. It is `null` for one that cannot be read, which its check will explain. */
async function survey(
  file: InputFile,
): Promise<{ hasMesh: boolean; parts: Map<string, InputFile>; memory: number } | null> {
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
    return { hasMesh: (json.meshes?.length ?? 0) > 0, parts, memory: 2 * (largest + held) };
  } catch (error) {
    if (error instanceof GridlensError) return null;
    throw error;
  }
}

async function planFile(file: InputFile, { as, fix, keepAlpha, preview }: CheckerOptions): Promise<PlannedCheck[]> {
  const found = await survey(file);
  if (as !== "material" && (found?.hasMesh ?? true)) return [];
  const parts = found?.parts ?? new Map<string, InputFile>();
  const check: PlannedCheck["check"] = (run) => {
    const references = new Map([...parts].map(([path, part]) => [path, part.read()]));
    return run("uploadMaterial", { bytes: file.read(), name: file.name, references, fix, keepAlpha, preview });
  };
  return [{ file, parts: [...parts.values()], memory: found?.memory ?? 0, check }];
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
