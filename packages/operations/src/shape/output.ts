// Where the results of shape operations go: one file, the input itself, or a folder for several.
import { countOf, UniqueNames, type Volume } from "@gridlens/core";
import { isFolder, isInside, realPathOf, splitName } from "../framework/files.ts";
import type { Host } from "../framework/host.ts";
import type { Conclusion, Job } from "../framework/operation.ts";
import { UsageError } from "../framework/schemas.ts";
import { checkOutputName, formOfName } from "./file-names.ts";
import { eachFile, eachShapeFile, type ShapeInput } from "./input.ts";
import type { ShapeOutputOptions, ShapeSaveOptions } from "./options.ts";
import { note, tell } from "./remarks.ts";

/** What a job that makes text adds to its outcome. */
export interface ShapeText {
  /** The text that was made, where no `out` was given. */
  text: string | null;
}

export function checkSaveOptions({ out, inPlace }: ShapeSaveOptions): void {
  if (out !== undefined && inPlace) throw new UsageError("give `out` or `inPlace`, not both");
  checkOutputName(out);
}

/** Writes to `out`, or else over `path`. */
export async function saveText(
  path: string,
  text: string,
  { out, force }: ShapeOutputOptions,
  job: Job<never>,
): Promise<void> {
  if (out === undefined) await job.replace(path, text);
  else await job.save(out, text, { force });
  tell(job, [note("written", `Wrote ${out ?? path}`)]);
}

/** Whether `out` is the name of one file, going by its ending. */
export function namesFile(out: string, volume: Volume | null): boolean {
  return !isFolder(volume, out) && (formOfName(out) !== undefined || /\.txt$/i.test(out));
}

/** Whether there may be several shapes, or `out` is a folder. Each result then keeps the name of its input. */
export function isBatch(paths: string[], { out }: ShapeSaveOptions, { volume, output }: Host): boolean {
  if (paths.length > 1 || paths.some((path) => isFolder(volume, path))) return true;
  return out !== undefined && isFolder(output.existing, out);
}

/** An input with the file that its result goes to. Without `out`, it replaces the input, or is not saved. */
export interface ShapeTask extends ShapeInput {
  out: string | undefined;
  isBatch: boolean;
}

interface BatchOptions extends ShapeSaveOptions {
  /** The ending of the results in a batch. Without it, each has that of its input. */
  extension?: string;
}

/** Gives each shape its own stem in the folder `out`. No result takes the place of another, or of another input. */
async function planBatch(
  paths: string[],
  { out, inPlace, extension }: BatchOptions,
  job: Job<never>,
): Promise<ShapeTask[]> {
  const { volume, output } = job.host;
  if (out === undefined && !inPlace) throw new UsageError("say where the results go: `out` DIR");
  if (out !== undefined && namesFile(out, output.existing))
    throw new UsageError("with several shapes, `out` names a folder");
  const inputs = new Map<string, ShapeInput>();
  // The results of an earlier run may lie below a folder that is read.
  const skipsOut = out !== undefined && output.existing && !paths.some((path) => isInside(volume, path, out));
  await eachShapeFile(paths, job, (input) => {
    if (!(skipsOut && isInside(volume, input.path, out))) inputs.set(realPathOf(volume, input.path), input);
  });
  const names = new UniqueNames();
  const destinationOf = (path: string, folder: string): string => {
    const [stem, own] = splitName(volume.nameOf(path));
    const file = volume.join(folder, names.claim(stem, extension ?? own));
    const other = inputs.get(realPathOf(volume, file));
    return other && other.path !== path ? destinationOf(path, folder) : file;
  };
  return [...inputs.values()].map((input) => ({ ...input, isBatch: true, out: out && destinationOf(input.path, out) }));
}

/** Has `write` make the result of each shape. */
export async function writeEach(
  paths: string[],
  options: BatchOptions,
  job: Job<never>,
  write: (task: ShapeTask) => Promise<void>,
): Promise<Omit<Conclusion<never>, "details">> {
  const tasks = isBatch(paths, options, job.host)
    ? await planBatch(paths, options, job)
    : paths.map((path) => ({ path, out: options.out, isBatch: false }));
  const written = await eachFile(tasks, "Writing", job, write);
  job.coverage.addFull(written);
  const did = `Wrote ${written} of ${countOf(tasks.length, "shape")}`;
  if (tasks.length > 1) tell(job, [note("total", `${did}.`)]);
  return { question: "work", did, found: null };
}
