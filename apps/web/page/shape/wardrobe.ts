// The models that the figure wears. They are always the user's own files, and never a mesh from a cache.
import { checkLimit } from "@gridlens/core";
import type { WearableModel } from "@gridlens/operations/shape/wearing";
import { standardAvatar } from "@gridlens/shape";
import type { Outfit } from "@gridlens/shape/figure/internal";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { PickedFile } from "../shell/picked.ts";
import { kept } from "../store/kept.ts";
import { complain, offerUndo } from "../store/messages.ts";

export const models: Signal<WearableModel[]> = signal([]);
export const hidesBody: Signal<boolean> = kept("shape.hidesBody", false);
export const usesOffsets: Signal<boolean> = kept("shape.jointOffsets", false);

/** The path of the model that is being read. */
export const reading: Signal<string | null> = signal(null);

/** The paths of what is worn. After a reload they are all that is left of it. */
export const wornPaths: Signal<string[]> = kept("shape.worn", []);

export interface NamedOutfit extends Outfit {
  models: readonly WearableModel[];
}

export const outfit: ReadonlySignal<NamedOutfit> = computed(() => ({
  models: models.value,
  jointOffsets: usesOffsets.value,
  hidesBody: hidesBody.value && models.value.length > 0,
}));

function setModels(next: WearableModel[]): void {
  models.value = next;
  wornPaths.value = next.map(({ path }) => path);
}

/** A new export of a file takes the place of the old one. */
function putOn(model: WearableModel): void {
  const at = models.value.findIndex(({ path }) => path === model.path);
  setModels(at < 0 ? [...models.value, model] : models.value.with(at, model));
}

export function takeOff(model: WearableModel): void {
  setModels(models.value.filter((each) => each !== model));
  offerUndo(`Took off ${model.path}.`, () => putOn(model));
}

export async function bytesOf({ file }: PickedFile): Promise<Uint8Array<ArrayBuffer>> {
  checkLimit("fileBytes", file.size, "bytes");
  return new Uint8Array(await file.arrayBuffer());
}

/** Wears each of `chosen`. The `.bin` file of a `.gltf` is looked for among `beside`. */
export async function wear(chosen: PickedFile[], beside: PickedFile[]): Promise<void> {
  const { readWearableModel } = await import("@gridlens/operations/shape/wearing");
  for (const picked of chosen) {
    const { path } = picked;
    reading.value = path;
    try {
      const parts = new Map<string, Uint8Array>();
      const buffers = /\.gltf$/i.test(path) ? beside.filter((each) => /\.bin$/i.test(each.path)) : [];
      for (const buffer of buffers) parts.set(buffer.path, await bytesOf(buffer));
      const folder = path.replace(/[^/]*$/, "");
      // Files that are chosen in a dialogue have no folders.
      const read = (name: string) => parts.get(folder + name) ?? parts.get(name.replace(/^.*\//, "")) ?? null;
      putOn(await readWearableModel(path, await bytesOf(picked), standardAvatar(), read));
    } catch (error) {
      complain(error, `"${path}"`);
    } finally {
      reading.value = null;
    }
  }
}
