import { corpusPath, findProgram } from "@gridlens/testing";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const MODELS: [what: string, folder: string, name: string, rounds: number][] = [
  ["a rigged body", "ruth2", "Ruth2v4Body.dae", 5],
  ["a million triangles", "khronos", "MetalRoughSpheresNoTextures.glb", 3],
];

export default function benchModels(): void {
  const assimp = findProgram("assimp");
  for (const [what, folder, name, rounds] of MODELS) {
    const path = corpusPath("uploads", "models", folder, name);
    const peers = assimp ? [{ label: "assimp info, which only loads it", command: [assimp, "info", path] }] : [];
    const own = { label: `gridlens upload check, ${what}`, command: gridlensCommand("upload", "check", path) };
    const [check, load] = race([own, ...peers], rounds);
    printRatio("checking / loading", check, load);
  }
}
