import type { Pixels } from "@gridlens/decoder";
import type { UploadReport } from "@gridlens/operations/upload/image/stages-task";
import type { OutputFile } from "../../../src/job-api.ts";

/** An image at each stage of its upload. */
export interface Checked {
  name: string;
  report: UploadReport;
  /** As its file stores it, with no side above 2048. */
  original: Pixels;
  /** What the viewer hands to its encoder. */
  scaled: Pixels;
  codestream: Uint8Array;
  decoded: Pixels;
  /** `null` where it cannot be fixed. */
  fixed: { pixels: Pixels; png: Blob } | null;
}

const bytesOf = async ({ content }: OutputFile): Promise<Uint8Array> => new Uint8Array(await content.arrayBuffer());

async function pixelsOf(file: OutputFile): Promise<Pixels> {
  const [width = 0, height = 0, components = 0] = file.path.replace(/^.*\//, "").split("x").map(Number);
  return { width, height, components, data: await bytesOf(file) };
}

/** Reads the files that `upload preview` gave for an image. */
export async function readStages(name: string, report: UploadReport, files: OutputFile[]): Promise<Checked> {
  const find = (stage: string): OutputFile | undefined => files.find(({ path }) => path.startsWith(`${stage}/`));
  const original = await pixelsOf(find("original") as OutputFile);
  const stage = async (wanted: string): Promise<Pixels> => {
    const file = find(wanted);
    return file ? pixelsOf(file) : original;
  };
  const png = find("after")?.content;
  return {
    ...{ name, report, original, scaled: await stage("scaled"), decoded: await stage("decoded") },
    codestream: await bytesOf(find("codestream") as OutputFile),
    fixed: png ? { pixels: await stage("mended"), png } : null,
  };
}
