import { checkLimit } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import type { UploadCheck } from "@gridlens/upload";
import type { UploadReport } from "../../src/api.ts";
import { toSearch } from "../gallery/filters.ts";
import { request } from "../requests.ts";
import type { OpenFile } from "../shell/file.ts";

/** What the user has chosen, as it goes into the address. */
export type Choices = Partial<Record<"maxSize" | "keepAlpha" | "as", string>>;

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
  /** `null` where it cannot be mended. */
  mended: { pixels: Pixels; png: Blob } | null;
}

async function ask({ name, bytes }: OpenFile, query: Record<string, string>, signal: AbortSignal): Promise<FormData> {
  checkLimit("uploadBytes", bytes.length, "bytes");
  const address = `/api/upload-check${toSearch({ name, ...query })}`;
  return (await request(address, { method: "POST", body: bytes, signal })).formData();
}

const bytesOf = async (part: File): Promise<Uint8Array> => new Uint8Array(await part.arrayBuffer());

async function pixelsOf(part: File): Promise<Pixels> {
  const [width = 0, height = 0, components = 0] = part.name.split("x").map(Number);
  return { width, height, components, data: await bytesOf(part) };
}

/** The findings alone, for a list of many images. */
export async function requestFindings(file: OpenFile, choices: Choices, signal: AbortSignal): Promise<UploadCheck> {
  return JSON.parse((await ask(file, { ...choices, pictures: "none" }, signal)).get("report") as string);
}

/** The findings, the loss and the pictures. */
export async function requestCheck(file: OpenFile, choices: Choices, signal: AbortSignal): Promise<Checked> {
  const form = await ask(file, { ...choices, pictures: "stages" }, signal);
  const part = (name: string): File => form.get(name) as File;
  const original = await pixelsOf(part("original"));
  const stage = async (name: string): Promise<Pixels> => (form.has(name) ? pixelsOf(part(name)) : original);
  return {
    name: file.name,
    report: JSON.parse(form.get("report") as string),
    original,
    scaled: await stage("scaled"),
    codestream: await bytesOf(part("codestream")),
    decoded: await stage("decoded"),
    mended: form.has("after") ? { pixels: await stage("mended"), png: part("after") } : null,
  };
}
