// Files from outside any store: dropped on the page, or chosen in a dialogue.
import { checkLimit, describeError } from "@gridlens/core";
import { type Signal, signal } from "@preact/signals";
import type { OpenFile } from "./file.ts";
import type { PickedFile } from "./picked.ts";
import { navigate, place } from "./place.ts";

/** The file that the view of a single file shows. */
export const shownFile: Signal<OpenFile | null> = signal(null);

/** The image that the upload check is about. */
export const checkedFile: Signal<OpenFile | null> = signal(null);

/** Several files, or those of a folder, for one upload check. None is read yet. It is empty where `checkedFile` is set. */
export const checkedFiles: Signal<PickedFile[]> = signal([]);

/** Why the last thing that was asked for did not happen. */
export const complaint: Signal<string | null> = signal(null);

/** Where a file goes. With `any`, its content decides. */
export type Purpose = "any" | "upload" | "shape" | "other-shape";

async function purposeOf({ bytes }: OpenFile): Promise<Purpose> {
  const { identifyAsset, summarizeAsset } = await import("@gridlens/assets");
  const type = identifyAsset(bytes);
  if (type === "image") return "upload";
  try {
    const asset = type === "bodypart" ? summarizeAsset(bytes) : null;
    return type === "shape" || (asset?.kind === "bodypart" && asset.wearableType === "shape") ? "shape" : "any";
  } catch {
    // The view of a single file says what is wrong with it.
    return "any";
  }
}

function show(path: string): void {
  if (place.value.pathname !== path) navigate(path);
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
    await hand(file, purpose === "any" ? await purposeOf(file) : purpose);
  } catch (error) {
    const { message, line } = describeError(error);
    complaint.value = `"${given.name}"${line ? `, line ${line}` : ""}: ${message}`;
  }
}

/** As `openFile`, for all that was dropped or chosen at once. */
export async function openFiles(files: PickedFile[], purpose: Purpose = "any"): Promise<void> {
  const [first] = files;
  if (!first) {
    complaint.value = "there is no file in what was chosen";
  } else if (purpose === "upload" && (files.length > 1 || first.path.includes("/"))) {
    complaint.value = checkedFile.value = null;
    checkedFiles.value = files;
    show("/upload");
  } else await openFile(first.file, purpose);
}
