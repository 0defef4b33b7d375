// Files from outside any store: dropped on the page, or chosen in a dialogue.
import { checkLimit, countOf } from "@gridlens/core";
import { type Signal, signal } from "@preact/signals";
import { complain, complaint } from "../store/messages.ts";
import { navigate, place } from "../store/place.ts";
import { dropSource, openSource } from "../store/sources.ts";
import type { OpenFile } from "./file.ts";
import type { PickedFile } from "./picked.ts";
import { sortFiles } from "./sort-files.ts";

/** The file that the view of a single file shows. */
export const shownFile: Signal<OpenFile | null> = signal(null);

/** The image that the upload check is about. */
export const checkedFile: Signal<OpenFile | null> = signal(null);

/** Several files, or those of a folder, for one upload check. None is read yet. It is empty where `checkedFile` is set. */
export const checkedFiles: Signal<PickedFile[]> = signal([]);

/** What the page is busy opening, in words, and the way to give it up. */
export const opening: Signal<{ text: string; cancel(): void } | null> = signal(null);

/** Counts the `character` folders that were taken, so that the shape view can show the latest body. */
export const bodiesTaken: Signal<number> = signal(0);

/** Where a file goes. With `any`, its content decides. */
export type Purpose = "any" | "upload" | "shape" | "other-shape";

/** What plainly belongs to another view goes there. A file that is in doubt stays where it was asked for. */
async function purposeOf({ bytes }: OpenFile, asked: Purpose): Promise<Purpose> {
  if (asked === "other-shape") return asked;
  const { identifyAsset, summarizeAsset } = await import("@gridlens/assets");
  const type = identifyAsset(bytes);
  if (type === "image") return "upload";
  if (type === "texture" && asked === "shape") return "any";
  try {
    const asset = type === "bodypart" ? summarizeAsset(bytes) : null;
    return type === "shape" || (asset?.kind === "bodypart" && asset.wearableType === "shape") ? "shape" : asked;
  } catch {
    // The view that gets the file says what is wrong with it.
    return asked;
  }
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

async function hand(file: OpenFile, purpose: Purpose): Promise<void> {
  if (purpose === "shape" || purpose === "other-shape") {
    const { editor } = await import("../shape/editor.ts");
    if (purpose === "shape") editor.open(file);
    else editor.compareWith(file);
    return show("/shape");
  }
  if (purpose === "upload") checkedFiles.value = [];
  (purpose === "upload" ? checkedFile : shownFile).value = file;
  show(purpose === "upload" ? "/upload" : "/file");
}

/** Reads a file whole, within the limit for its purpose. */
export async function readFile(file: File, purpose: Purpose): Promise<OpenFile> {
  checkLimit(purpose === "upload" ? "uploadBytes" : "fileBytes", file.size, "bytes");
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("the browser cannot read it; it may have changed since it was chosen");
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** Shows a file in the view for its purpose. A failure becomes the `complaint`, and the view stays as it is. */
export async function openFile(given: File | OpenFile, purpose: Purpose = "any"): Promise<void> {
  complaint.value = null;
  try {
    const file = given instanceof File ? await readFile(given, purpose) : given;
    await hand(file, await purposeOf(file, purpose));
  } catch (error) {
    complain(error, `"${given.name}"`);
  }
}

async function handAll(files: PickedFile[], first: PickedFile, purpose: Purpose, signal: AbortSignal): Promise<void> {
  const sort = await sortFiles(files, purpose === "upload");
  if (sort.kind === "file") return openFile(first.file, purpose);
  if (sort.kind === "source") {
    const { id } = await openSource(files);
    return signal.aborted ? dropSource(id) : showSource(id);
  }
  if (sort.kind === "character") {
    const [{ takeCharacter }, { editor }] = await Promise.all([
      import("../shape/character.ts"),
      import("../shape/editor.ts"),
    ]);
    await takeCharacter(files, sort.folder);
    if (!editor.history.value.draft) editor.openDefault();
    bodiesTaken.value++;
    return show("/shape");
  }
  checkedFile.value = null;
  checkedFiles.value = files;
  show("/upload");
}

/**
 * As `openFile`, for all that was dropped or chosen at once. A cache, an archive or a folder opens as a gallery, a
 * `character` folder gives the shape editor its body, and several images get one upload check.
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
