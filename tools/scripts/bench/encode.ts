// The encoder beside the native ones, through the command line, on pictures of the corpus as PNG files.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { decodeTexture } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import { inspectTexture } from "@gridlens/j2c";
import { corpusFiles, findProgram, scratchFolder } from "@gridlens/testing";
import { gridlensCommand, milliseconds, printRatio, race } from "./measure.ts";
import { printWritten, writer } from "./writer.ts";

const ROUNDS = 3;

/** The peers take one list of ratios for a whole folder, so all its pictures have one size. */
const SIDE = 1024;
const PICTURES = 32;
/** A viewer's running totals for an RGB picture of that size. */
const LAYER_BYTES = [600, 2000, 8000, 32_000, 128_000, 393_216];
const RATIOS = LAYER_BYTES.map((total) => ((SIDE * SIDE * 3) / total).toFixed(2)).join(",");

/** A folder of PNG files, made of the textures in turn. */
function writeInputs(textures: Buffer[]): string {
  const [sources, folder] = [scratchFolder(), scratchFolder()];
  for (let i = 0; i < PICTURES; i++) writeFileSync(join(sources, `${i}.j2c`), textures[i % textures.length] ?? "");
  const [program = "", ...args] = gridlensCommand("texture", "export", sources, "--out", folder);
  execFileSync(program, args, { stdio: "ignore" });
  return folder;
}

function raceEncode(input: string, threads: number): void {
  const jobs = String(threads);
  const contenders = [
    writer(`gridlens texture encode --jobs ${jobs}`, (out) =>
      gridlensCommand("texture", "encode", input, "--out", out, "--jobs", jobs),
    ),
  ];
  if (findProgram("grk_compress")) {
    const options = ["-O", "J2K", "-I", "-r", RATIOS, "-H", jobs];
    contenders.push(
      writer(`grk_compress -y -H ${jobs}`, (out) => ["grk_compress", "-y", input, "-a", out, ...options]),
    );
  }
  const [ours, ...theirs] = race(contenders, ROUNDS);
  if (findProgram("opj_compress")) {
    // It writes beside its input, so it gets a copy. It is the slowest, and is run once.
    const copy = scratchFolder();
    cpSync(input, copy, { recursive: true });
    const own = String(threads === 1 ? 0 : threads);
    const command = ["opj_compress", "-ImgDir", copy, "-OutFor", "J2K", "-I", "-r", RATIOS, "-threads", own];
    theirs.push(...race([{ label: `opj_compress -ImgDir -threads ${own}`, command }], 1));
  }
  for (const peer of theirs) printRatio(`${peer.label.split(" ")[0]} / gridlens`, peer, ours);
  contenders.forEach(printWritten);
}

function timeInMemory(textures: Buffer[]): void {
  const pictures = textures.map((bytes) => decodeTexture(bytes));
  const [lossy, lossless] = [false, true].map((exact) => {
    const all = milliseconds(ROUNDS, () => pictures.map((pixels) => encodeTexture(pixels, { lossless: exact })));
    return (all / pictures.length).toFixed(1);
  });
  console.log(`In memory: ${lossy} ms each, and ${lossless} ms when lossless`);
}

export default function benchEncode(): void {
  const textures = corpusFiles("textures")
    .map((path) => readFileSync(path))
    .filter((bytes) => {
      const { width, height, components } = inspectTexture(bytes);
      return width === SIDE && height === SIDE && components === 3;
    });
  console.log(
    `${PICTURES} RGB pictures of ${SIDE}x${SIDE}, from ${textures.length} textures, in ${LAYER_BYTES.length} layers`,
  );
  const input = writeInputs(textures);
  for (const threads of new Set([1, availableParallelism()])) raceEncode(input, threads);
  timeInMemory(textures);
}
