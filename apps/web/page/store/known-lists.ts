import { type Signal, signal } from "@preact/signals";
import type { PickedFile } from "../shell/picked.ts";

/** The files that list known UUIDs or checksums. They apply to every gallery. */
export const knownLists: Signal<PickedFile[]> = signal([]);
