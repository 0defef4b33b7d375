// Finding and opening shape files.
import {
  countPassedOver,
  describePassedOver,
  GridlensError,
  type PassedOver,
  type Volume,
  withPath,
} from "@gridlens/core";
import {
  type Avatar,
  describeShape,
  detectShapeFormat,
  readShapeFile,
  SHAPE_HEAD_BYTES,
  type ShapeFile,
} from "@gridlens/shape";
import { isReadInFull } from "@gridlens/shape/internal";
import { type FoundFile, readFile, walkVolume, withFile } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";
import { tell, warning } from "./remarks.ts";

/** A file that may hold shapes. Its bytes are read when they are needed, unless they are given. */
export interface ShapeInput {
  path: string;
  bytes?: Uint8Array;
}

/** Where a file is no shape but is of another known kind, gives an error that says what it is. */
async function explained(error: unknown, path: string, { host }: Job<never>): Promise<unknown> {
  if (!(error instanceof GridlensError && error.code === "wrong-format") || error.path !== undefined) return error;
  if (!error.message.startsWith("this is not a shape")) return error;
  const { identifyFile } = await import("@gridlens/stores/internal");
  const { kind, description } = withFile(host.volume, path, (file) =>
    identifyFile(host.volume.nameOf(path), file, host.runtime),
  );
  if (kind === "unknown" || kind === "shape") return error;
  return new GridlensError(error.code, `this is not a shape: it is ${description}`, { path, cause: error });
}

/** Reads a shape file and hands on its warnings. A card that `isSecond` takes the first shape's sex if it states none. */
export async function openShapeFile(
  { path, bytes }: ShapeInput,
  avatar: Avatar,
  job: Job<never>,
  isSecond = false,
): Promise<ShapeFile> {
  let file: ShapeFile;
  try {
    file = readShapeFile(bytes ?? readFile(job.host.volume, path), avatar);
  } catch (error) {
    throw withPath(await explained(error, path, job), path);
  }
  const ofShapes = file.shapes.flatMap((shape) => describeShape(shape, avatar).warnings);
  const kept = ofShapes.filter((message) => !(isSecond && message.startsWith("it states no sex")));
  tellWarnings(job, [...file.warnings, ...kept], path);
  return file;
}

export function tellWarnings(job: Job<never>, messages: readonly string[], path: string): void {
  const remarks = [...new Set(messages)].map((message) => warning("shape-file", message));
  tell(job, remarks, path);
}

/** Counts a file as examined. A card with lines that could not be understood was examined only in part. */
export function countFile(file: ShapeFile, { coverage }: Job<never>): void {
  if (isReadInFull(file)) coverage.addFull();
  else coverage.addPartial({ code: "unclear-lines", unit: "card", words: "with numbers that are not used" });
}

/** The bytes of a file, or `null` for one that only lies in a folder and is not a shape. */
function readCandidate(volume: Volume, { path, named, error }: FoundFile): Uint8Array | null {
  if (error) throw error;
  const isWanted = named || withFile(volume, path, (file) => detectShapeFormat(file.read(0, SHAPE_HEAD_BYTES)));
  return isWanted ? readFile(volume, path) : null;
}

/** Long enough to cost nothing, and short enough for a stop to feel immediate. */
const FILES_PER_TURN = 50;

/** Hands over each item. A failure is reported for its path, and does not stop the rest. Gives how many succeeded. */
export async function eachFile<Item extends { path: string }>(
  items: readonly Item[],
  stage: string,
  job: Job<never>,
  use: (item: Item) => void | Promise<void>,
): Promise<number> {
  const onProgress = job.progress(stage);
  let succeeded = 0;
  for (const [index, item] of items.entries()) {
    try {
      await use(item);
      succeeded++;
    } catch (error) {
      job.fail(item.path, await explained(error, item.path, job));
    }
    onProgress(index + 1, items.length);
    if ((index + 1) % FILES_PER_TURN === 0) await new Promise((resume) => setTimeout(resume));
  }
  return succeeded;
}

/** Hands over each shape file at or below `paths`, and accounts for every other file. Finding no shape is a failure. */
export async function eachShapeFile(
  paths: string[],
  job: Job<never>,
  use: (input: Required<ShapeInput>) => void | Promise<void>,
): Promise<void> {
  const { volume } = job.host;
  const skipped: PassedOver[] = [];
  // The walk ends first, so that it does not meet the files that `use` writes.
  const files = [...walkVolume(volume, paths, (file) => skipped.push(file))];
  let others = 0;
  await eachFile(files, "Reading", job, (file) => {
    const bytes = readCandidate(volume, file);
    if (bytes) return use({ path: file.path, bytes });
    others++;
    skipped.push({ path: file.path, reason: "no-shape" });
  });
  job.coverage.addPassedOver(skipped);
  if (others < files.length) return;
  // With several paths, the count is of them all, and does not belong in the failure of each.
  const seen = paths.length === 1 ? describePassedOver(countPassedOver(skipped)) : null;
  const message = `no shape was found in it${seen ? `, only ${seen}` : ""}`;
  for (const path of paths) job.fail(path, new GridlensError("not-found", message));
}
