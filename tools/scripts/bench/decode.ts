// The decoder beside the native ones, through the command line, on the textures of the corpus.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type DecodeOptions, decodeTexture, toRgba } from "@gridlens/decoder";
import { inspectTexture } from "@gridlens/j2c";
import { corpusFiles, findProgram, scratchFolder } from "@gridlens/testing";
import { encode } from "../fixtures/encode.ts";
import { type Contender, gridlensCommand, milliseconds, printRatio, race } from "./measure.ts";
import { printWritten, writer } from "./writer.ts";

const TEXTURES = 400;
const ROUNDS = 3;
/** The most threads that an export starts unasked. Their memory is the same on any number of cores. */
const MOST_JOBS = 8;

/** The textures, of mixed sizes, in turn until there are enough. */
function writeInputs(textures: Buffer[]): string {
  const folder = scratchFolder();
  let [count, pixels, size] = [0, 0, 0];
  for (const bytes of Array.from({ length: Math.ceil(TEXTURES / textures.length) }, () => textures).flat()) {
    if (count === TEXTURES) break;
    const { width, height, container } = inspectTexture(bytes);
    // The native tools go by the extension.
    writeFileSync(join(folder, `${count++}.${container === "jp2" ? "jp2" : "j2k"}`), bytes);
    pixels += width * height;
    size += bytes.length;
  }
  console.log(`${count} textures, ${(pixels / 1e6).toFixed(1)} megapixels, ${(size / 1e6).toFixed(1)} MB`);
  return folder;
}

function exporter(input: string, format: string, jobs: number): Contender & { out: string } {
  return writer(`gridlens texture export --to ${format} --jobs ${jobs}`, (out) =>
    gridlensCommand("texture", "export", input, "--out", out, "--to", format, "--jobs", String(jobs)),
  );
}

function raceExport(input: string, format: "raw" | "png", threads: number): void {
  const contenders = [exporter(input, format, threads)];
  if (findProgram("grk_decompress")) {
    const options = ["-O", format, "-H", String(threads)];
    contenders.push(
      writer(`grk_decompress -y ${options.join(" ")}`, (out) => ["grk_decompress", "-y", input, "-a", out, ...options]),
    );
  }
  const peers: Contender[] = [...contenders];
  if (format === "raw" && findProgram("opj_decompress")) {
    // It writes beside its input, so it gets a copy.
    const options = ["-OutFor", "RAW", "-threads", String(threads === 1 ? 0 : threads)];
    const opj = writer(`opj_decompress -ImgDir ${options.join(" ")}`, (out) => [
      "opj_decompress",
      "-ImgDir",
      out,
      ...options,
    ]);
    const before = (): void => {
      opj.before?.();
      cpSync(input, opj.out, { recursive: true });
    };
    peers.push({ ...opj, before });
  }
  const [ours, ...theirs] = race(peers, ROUNDS);
  for (const peer of theirs) printRatio(`${peer.label.split(" ")[0]} / gridlens`, peer, ours);
  contenders.forEach(printWritten);
}

/** The median time of decoding each file once, in milliseconds for one file. */
function timeDecoding(files: Uint8Array[], options: DecodeOptions, rounds: number): number {
  const all = milliseconds(rounds, () => {
    for (const bytes of files) decodeTexture(bytes, options);
  });
  return all / files.length;
}

function timeThumbnails(large: Buffer[], textures: Buffer[]): void {
  const full = timeDecoding(large, {}, 7);
  const small = timeDecoding(large, { maxSide: 128 }, 25);
  console.log(
    `${large.length} textures of 1024x1024: ${full.toFixed(2)} ms each, ${small.toFixed(2)} ms at 128 pixels`,
  );
  const each = large.map((bytes) => timeDecoding([bytes], { maxSide: 128 }, 25) / timeDecoding([bytes], {}, 5));
  const range = `${Math.min(...each).toFixed(3)} to ${Math.max(...each).toFixed(3)}`;
  console.log(`  thumbnail / full: ${(small / full).toFixed(3)}, and for one texture from ${range}`);
  const heads = textures
    .filter((bytes) => inspectTexture(bytes).container === "j2c")
    .map((bytes) => bytes.subarray(0, 600));
  console.log(`The first 600 bytes at 32 pixels: ${timeDecoding(heads, { maxSide: 32 }, 100).toFixed(3)} ms each`);
}

/** Exports 24 copies of a picture of 2048x2048 with alpha, made of a texture of the corpus repeated. */
function measureMemory(texture: Buffer): void {
  const tile = toRgba(decodeTexture(texture)).data;
  const data = new Uint8Array(2048 * 2048 * 4);
  for (let half = 0; half < 4096; half++) {
    const row = (half >> 1) % 1024;
    data.set(tile.subarray(row * 4096, (row + 1) * 4096), half * 4096);
  }
  const bytes = encode({ width: 2048, height: 2048, components: 4, data }, ["-I", "-r", "160,40,10"]);
  const input = scratchFolder();
  for (let i = 0; i < 24; i++) writeFileSync(join(input, `${i}.j2c`), bytes);
  console.log("24 textures of 2048x2048");
  race([exporter(input, "png", 1), exporter(input, "png", MOST_JOBS), exporter(input, "raw", MOST_JOBS)], 1);
}

export default function benchDecode(): void {
  const textures = corpusFiles("textures").map((path) => readFileSync(path));
  const input = writeInputs(textures);
  for (const format of ["raw", "png"] as const) {
    for (const threads of new Set([1, availableParallelism()])) raceExport(input, format, threads);
  }

  const large = textures.filter((bytes) => {
    const { width, height } = inspectTexture(bytes);
    return width === 1024 && height === 1024;
  });
  timeThumbnails(large, textures);
  if (large[0] && findProgram("opj_compress")) measureMemory(large[0]);
}
