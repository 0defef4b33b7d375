// `upload check` on a release of 1,000 mixed files. It has no peer: a viewer checks one file at a time, after a login.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { corpusFiles, corpusPath, filesIn, scratchFolder } from "@gridlens/testing";
import { materialsOf, tone, wavOf } from "@gridlens/testing/uploads";
import { gridlensCommand, race } from "./measure.ts";

const COUNTS = { images: 400, animations: 350, sounds: 200, models: 30, materials: 20 };

/** The textures of the corpus as PNG files, its animations and models, and sounds of 1 to 10 s. */
function writeRelease(): string {
  const [pictures, folder] = [scratchFolder(), scratchFolder()];
  const [program = "", ...args] = gridlensCommand("texture", "export", corpusPath("textures"), "--out", pictures);
  execFileSync(program, args, { stdio: "ignore" });
  const copy = (sources: string[], count: number, stem: string): string[] =>
    Array.from({ length: count }, (_, index) => {
      const source = sources[index % sources.length] ?? "";
      const path = join(folder, `${stem}-${index}${extname(source)}`);
      copyFileSync(source, path);
      return basename(path);
    });
  const images = copy(filesIn(pictures), COUNTS.images, "image");
  copy(corpusFiles("uploads", "animations"), COUNTS.animations, "animation");
  copy(
    corpusFiles("uploads", "models").filter((path) => /\.(?:dae|glb)$/i.test(path)),
    COUNTS.models,
    "model",
  );
  for (let index = 0; index < COUNTS.sounds; index++) {
    const rate = index % 4 === 0 ? 48_000 : 44_100;
    writeFileSync(
      join(folder, `sound-${index}.wav`),
      wavOf(rate * (1 + (index % 10)), [tone(440), tone(550)], { rate }),
    );
  }
  for (let index = 0; index < COUNTS.materials; index++) {
    const material = { pbrMetallicRoughness: { baseColorTexture: { index: 0 } }, occlusionTexture: { index: 1 } };
    writeFileSync(
      join(folder, `material-${index}.gltf`),
      materialsOf([material], images.slice(2 * index, 2 * index + 2)),
    );
  }
  return folder;
}

export default function benchUploads(): void {
  const [folder, out] = [writeRelease(), scratchFolder()];
  const sizes = filesIn(folder).map((path) => statSync(path).size);
  console.log(
    `${sizes.length} files, ${Math.round(sizes.reduce((a, b) => a + b) / 1e6)} MB: ${JSON.stringify(COUNTS)}`,
  );
  const check = (...flags: string[]): string[] =>
    gridlensCommand("upload", "check", folder, "--format", "jsonl", ...flags);
  race(
    [
      // Some of the files are refused, as in any real release.
      { label: "gridlens upload check", command: check(), status: 1 },
      { label: "gridlens upload check --jobs 1", command: check("--jobs", "1"), status: 1 },
      {
        label: "gridlens upload check --fix",
        command: check("--fix", "--out", out),
        status: 1,
        before: () => rmSync(out, { recursive: true, force: true }),
      },
    ],
    1,
  );
}
