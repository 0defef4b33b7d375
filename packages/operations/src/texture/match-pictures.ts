// The pictures that a search looks for.
import type { PassedOver } from "@gridlens/core";
import { type Query, queryOf, type SearchHost } from "@gridlens/match";
import { shrink } from "@gridlens/pixels";
import { isImageName } from "@gridlens/pixels/internal";
import { Turns } from "@gridlens/stores/internal";
import { readFile, realPathOf } from "../framework/files.ts";
import type { Host } from "../framework/host.ts";
import type { Job } from "../framework/operation.ts";
import { imageUrl } from "./image-url.ts";
import { failUnexamined, surveyFiles } from "./survey.ts";

const PREVIEW_SIDE = 384;
const TOO_PLAIN =
  "it is too plain to search for: a flat colour, a simple shape or one word has too little detail to be told from other people's";

/** Reads each picture at `paths`. One that cannot be read fails, and the others are still searched for. */
export async function readPictures(
  paths: string[],
  job: Job<never>,
): Promise<{ queries: Query[]; passedOver: PassedOver[] }> {
  const [{ volume }, { readImage }] = [job.host, await job.host.imaging()];
  const { files, passedOver } = surveyFiles(volume, paths, isImageName, "no-image");
  if (files.length === 0) failUnexamined(job, paths, "image to search for", passedOver);
  const [queries, progress, turns] = [[] as Query[], job.progress("Reading"), new Turns()];
  for (const [done, { path, error }] of files.entries()) {
    if (turns.isOver()) await turns.next();
    progress(done, files.length);
    try {
      if (error) throw error;
      const query = queryOf(path, (await readImage(readFile(volume, path))).pixels);
      if (query.tooPlain) job.note({ severity: "warning", code: "too-plain", message: TOO_PLAIN, path });
      queries.push(query);
    } catch (failure) {
      job.fail(path, failure);
    }
  }
  return { queries, passedOver };
}

/**
 * Tells the pictures' own files from copies. The app is handed a file anew each time, under another path, so there
 * `byContent` takes a file of the same name and bytes for the same file.
 */
export function ownFileTest(queries: Query[], { volume }: Host, byContent: boolean): SearchHost["isQuery"] {
  const own = new Set(queries.map(({ name }) => realPathOf(volume, name)));
  const lastName = (path: string): string => path.replace(/^.*[\\/]/, "");
  const isSame = (a: Uint8Array, b: Uint8Array): boolean =>
    a.length === b.length && a.every((byte, at) => byte === b[at]);
  return (path, entry) =>
    byContent
      ? queries.some(({ name }) => lastName(name) === lastName(path) && isSame(readFile(volume, name), entry.read()))
      : own.has(realPathOf(volume, path));
}

/** A small copy of a picture as a `data:` URL, with its width over its height. */
export async function previewOf(path: string, host: Host): Promise<{ preview: string; aspect: number }> {
  const { readImage, writeImage, resampler } = await host.imaging();
  const { pixels } = await readImage(readFile(host.volume, path));
  const preview = imageUrl(await writeImage(await shrink(pixels, PREVIEW_SIDE, resampler), "png"));
  return { preview, aspect: pixels.width / pixels.height };
}
