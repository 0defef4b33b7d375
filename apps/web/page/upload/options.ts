// The choices of the upload check. They stay as they are while other files and other views are looked at.
import type { Plan } from "@gridlens/upload/internal";
import type { Signal } from "@preact/signals";
import type { PickedFile } from "../shell/picked.ts";
import { kept } from "../store/kept.ts";

export const plan: Signal<Plan> = kept<Plan>("upload.plan", "base");
export const maxSize: Signal<string> = kept("upload.maxSize", "2048");
export const keepAlpha: Signal<boolean> = kept("upload.keepAlpha", false);
/** What a glTF file is uploaded as. An empty text leaves it to the file. */
export const gltfAs: Signal<string> = kept("upload.gltfAs", "");

/** The options of the check of all files. */
export function checkOptions(): Record<string, unknown> {
  return { plan: plan.value, maxSize: Number(maxSize.value), as: gltfAs.value || undefined };
}

/** The files that hold these paths. An upload in a zip has a path that leads through the zip. */
export function filesHolding(files: readonly PickedFile[], paths: readonly string[]): PickedFile[] {
  return files.filter(({ path }) => paths.some((each) => `${each}/`.startsWith(`${path}/`)));
}
