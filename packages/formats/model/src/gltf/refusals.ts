// Why the viewer does not load a glTF file at all (gltf/asset.cpp and accessor.cpp).
import { listNames, type ModelFinding, modelFinding } from "../findings.ts";
import type { GltfFile } from "./file.ts";

const ALLOWED_EXTENSIONS = new Set([
  "KHR_materials_unlit",
  "KHR_texture_transform",
  "KHR_materials_pbrSpecularGlossiness",
]);

export function refusalsOf({ json, buffers, images }: GltfFile): ModelFinding[] {
  const findings: ModelFinding[] = [];
  const extensions = json.extensionsRequired?.filter((name) => !ALLOWED_EXTENSIONS.has(name)) ?? [];
  if (extensions.length > 0) {
    const message = `The file needs ${listNames(extensions)}, which the viewer does not support.`;
    return [modelFinding("gltf-extension", message, null, `extension ${extensions[0]}`)];
  }
  if ([...buffers, ...images].some(({ location }) => location === "data-uri")) {
    const message =
      'The file has its data or its images embedded as text ("glTF Embedded"), which the viewer cannot read.';
    findings.push(modelFinding("gltf-embedded", message));
  }
  const missing = buffers.flatMap(({ bytes, path }, index) => (bytes ? [] : [path ?? `buffer ${index}`]));
  if (missing.length > 0) {
    findings.push(modelFinding("gltf-data-missing", `Its data, ${listNames(missing)}, is not among the files given.`));
  }
  if (!json.scenes?.length) findings.push(modelFinding("no-scene", "The file has no scene."));
  return findings;
}
