// Files from outside any store: dropped on the page, or chosen in a dialogue.
import { checkLimit, countOf } from "@gridlens/core";
import { isReviewFile } from "@gridlens/evidence/review/internal";
import type { DropIdentity } from "@gridlens/operations/gallery/drop";
import { type Signal, signal } from "@preact/signals";
import type { SourceInfo } from "../../src/api.ts";
import { errorFrom } from "../../src/job-api.ts";
import { localBackEnd } from "../requests.ts";
import { complain, complaint } from "../store/messages.ts";
import { navigate, place } from "../store/place.ts";
import { openReview } from "../store/review.ts";
import { dropSource, openSource } from "../store/sources.ts";
import type { OpenFile } from "./file.ts";
import { MODEL_NAME, type PickedFile } from "./picked.ts";

/** The file that the view of a single file shows. */
export const shownFile: Signal<OpenFile | null> = signal(null);

/** The files that the upload check is about. None is read yet. */
export const checkedFiles: Signal<PickedFile[]> = signal([]);

/** What the page is busy opening, in words, and the way to give it up. */
export const opening: Signal<{ text: string; cancel(): void } | null> = signal(null);

/** Where a file goes. With `any`, its content decides. */
export type Purpose = "any" | "upload" | "shape" | "other-shape";

/** The kinds of file that the upload check is for. */
const UPLOADS: readonly string[] = ["image", "sound", "animation", "model", "material"];

/** What plainly belongs to another view goes there. A file that is in doubt stays where it was asked for. */
function purposeOf({ kind, refusal }: DropIdentity, asked: Purpose): Purpose {
  if (refusal && (kind !== "unknown" || asked === "any")) throw errorFrom(refusal);
  if (asked === "other-shape") return asked;
  if (kind === "image" || (asked === "any" && UPLOADS.includes(kind))) return "upload";
  if (kind === "texture" && asked === "shape") return "any";
  return kind === "shape" ? "shape" : asked;
}

function show(path: string): void {
  if (place.value.pathname !== path) navigate(path);
}

/** A source that the address was waiting for, as after a reload, is shown where it was left. */
function showSource(id: string): void {
  const { pathname, href } = place.value;
  if (href.includes(id)) return;
  navigate(pathname === "/compare" ? pathname : `/gallery/${id}`);
}

/** The address may still name an upload among the earlier files. */
function check(files: PickedFile[]): void {
  checkedFiles.value = files;
  navigate("/upload", { replace: place.value.pathname === "/upload" });
}

/** Whether several files, a folder or a zip are a creator's release, as opposed to a cache or what came out of one. */
function isRelease({ kind, holds = [] }: DropIdentity, files: PickedFile[], purpose: Purpose): boolean {
  if (purpose === "upload") return kind === "files" || files.every(({ path }) => /\.zip$/i.test(path));
  if (kind !== "files") return false;
  if (files.every(({ path }) => !path.includes("/")) && holds.every((each) => UPLOADS.includes(each))) return true;
  return !holds.includes("texture") && holds.some((each) => each !== "image" && UPLOADS.includes(each));
}

async function hand(file: OpenFile, purpose: Purpose): Promise<void> {
  if (purpose === "shape" || purpose === "other-shape") {
    const { editor } = await import("../shape/editor.ts");
    if (purpose === "shape") editor.open(file);
    else editor.compareWith(file);
    return show("/shape");
  }
  if (purpose === "upload") return check([{ path: file.name, file: new File([file.bytes], file.name) }]);
  shownFile.value = file;
  show("/file");
}

/** Reads a file whole, within the limit for its purpose. */
export async function readFile(file: File): Promise<OpenFile> {
  checkLimit("fileBytes", file.size, "bytes");
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("the browser cannot read it; it may have changed since it was chosen");
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** Shows a file in the view for its purpose. A failure becomes the `complaint`, and the view stays as it is. */
export async function openFile(given: File | OpenFile, purpose: Purpose = "any"): Promise<void> {
  if (given instanceof File) return openFiles([{ path: given.name, file: given }], purpose);
  complaint.value = null;
  try {
    await hand(given, purpose);
  } catch (error) {
    complain(error, `"${given.name}"`);
  }
}

/** Copies of a cache open side by side, to be compared. The parts of one, such as its two folders, open together. */
async function openSources(files: PickedFile[], separate: string[] | undefined): Promise<SourceInfo[]> {
  if (!separate) return [await openSource(files)];
  const opened: SourceInfo[] = [];
  for (const top of separate.toSorted())
    opened.push(await openSource(files.filter(({ path }) => path.split("/", 1)[0] === top)));
  const kinds = opened.flatMap(({ stores }) => stores);
  if (new Set(kinds).size < kinds.length || files.some(({ path }) => !path.includes("/"))) return opened;
  for (const { id } of opened) await dropSource(id);
  return [await openSource(files)];
}

async function handAll(files: PickedFile[], first: PickedFile, purpose: Purpose, signal: AbortSignal): Promise<void> {
  if (files.length === 1 && isReviewFile(new Uint8Array(await first.file.slice(0, 1000).arrayBuffer())))
    return openReview(first.file);
  const identity = await (await localBackEnd()).identifyLocally(files);
  signal.throwIfAborted();
  const { kind, holds, refusal, separate } = identity;
  const isLoose = files.every(({ path }) => !path.includes("/"));
  const isOutfit =
    isLoose && purpose === "any" && holds?.includes("shape") && files.some(({ path }) => MODEL_NAME.test(path));
  if (kind === "character" || isOutfit || (purpose === "shape" && kind !== "store")) {
    if (await (await import("../shape/drops.ts")).takeForEditor(files)) return show("/shape");
  }
  if (kind !== "store" && isLoose && files.length === 1) {
    const meant = purposeOf(identity, purpose);
    return meant === "upload" ? check(files) : hand(await readFile(first.file), meant);
  }
  if (refusal) throw errorFrom(refusal);
  if (isRelease(identity, files, purpose)) return check(files);
  if (kind === "store" || kind === "files" || separate) {
    const opened = await openSources(files, separate);
    if (signal.aborted) for (const { id } of opened) await dropSource(id);
    else if (opened.length > 1) navigate(opened.length === 2 ? "/compare" : "/");
    else if (opened[0]) showSource(opened[0].id);
    return;
  }
  check(files);
}

/**
 * As `openFile`, for all that was dropped or chosen at once. A cache, an archive or a folder opens as a gallery, a
 * `character` folder gives the shape editor its body, and a release gets one upload check.
 */
export async function openFiles(files: PickedFile[], purpose: Purpose = "any"): Promise<void> {
  const [first] = files;
  complaint.value = first ? null : "there is no file in that folder";
  if (!first) return;
  const [top] = first.path.split("/");
  const isOneThing = files.length === 1 || files.every(({ path }) => path.startsWith(`${top}/`));
  const name = isOneThing ? `"${top}"` : countOf(files.length, "file");
  const stop = new AbortController();
  const end = (): void => {
    stop.abort();
    // Something else may have been dropped meanwhile.
    if (opening.value?.cancel === end) opening.value = null;
  };
  opening.value = { text: `Opening ${name}…`, cancel: end };
  try {
    await handAll(files, first, purpose, stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) complain(error, name);
  } finally {
    end();
  }
}
