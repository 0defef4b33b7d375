// The shapes that are being edited. They outlast the view and a reload, and opening one replaces no edit of another.
import { newShapeFile, readShapeFile, type Sex, type Shape, type ShapeFile } from "@gridlens/shape";
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { OpenFile } from "../shell/file.ts";
import { kept } from "../store/kept.ts";
import { guardWork, offerUndo, undoOffer } from "../store/messages.ts";
import { type Draft, fingerprintOf, type Loaded, shapeOf, titleOf } from "./draft.ts";

const KEPT_STEPS = 500;
/** A browser gives a tab about five million characters of storage, which all views share. */
const MAX_STORED_CHARACTERS = 2_000_000;

/** One open file, with its own history. */
export interface Work {
  id: number;
  past: Draft[];
  draft: Draft;
  future: Draft[];
  /** The fingerprints of its shapes as they were opened, and as they were downloaded. */
  saved: string[];
}

export function hasUnsavedEdits({ draft, saved }: Work): boolean {
  return draft.shapes.some((shape) => !saved.includes(fingerprintOf(shape)));
}

function isSameFile(a: ShapeFile, b: ShapeFile): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

const storedSizes = new WeakMap<ShapeFile, number>();

/** What a reload brings back: each draft without its history, as far as there is room. */
function toStore(works: readonly Work[]): Work[] {
  let room = MAX_STORED_CHARACTERS;
  return works.flatMap((work) => {
    const size = storedSizes.get(work.draft.file) ?? JSON.stringify(work.draft).length;
    storedSizes.set(work.draft.file, size);
    if (size > room) return [];
    room -= size;
    return { ...work, past: [], future: [] };
  });
}

export class Editor {
  /** The open files. The first is shown. */
  readonly works: Signal<Work[]>;
  readonly current: ReadonlySignal<Work | undefined> = computed(() => this.works.value[0]);
  /** The shape to compare with. */
  readonly other: Signal<Loaded | null> = signal(null);
  #gesture: unknown = null;
  #goBack: (() => void) | undefined;

  constructor() {
    const [works, other] = [kept<Work[]>("shape.works", []), kept<Loaded | null>("shape.other", null)];
    this.works = signal(works.peek());
    this.other.value = other.peek();
    effect(() => {
      works.value = toStore(this.works.value);
    });
    effect(() => {
      other.value = JSON.stringify(this.other.value).length < MAX_STORED_CHARACTERS / 4 ? this.other.value : null;
    });
  }

  /** Throws where the file is not a shape. A file that is open already is shown with its edits. */
  open({ name, bytes }: OpenFile): void {
    const file = readShapeFile(bytes);
    const same = this.works.value.find(({ draft }) => draft.name === name && isSameFile(draft.file, file));
    if (same) this.show(same.id);
    else this.start(name, file);
  }

  /** Starts on a shape with every slider at its default. */
  openNew(sex?: Sex): void {
    this.start(null, newShapeFile({ sex }));
  }

  /** Makes sure that there is a shape, for a body or a garment to be shown on. */
  ensureShape(): void {
    if (!this.current.value) this.openNew();
  }

  start(name: string | null, file: ShapeFile): void {
    const works = this.works.value;
    const [shown] = works;
    const id = Math.max(0, ...works.map((work) => work.id)) + 1;
    const draft = { name, file, index: 0, shapes: file.shapes };
    const others = works.filter(
      (work) => work === shown || work.future.length + work.past.length > 0 || hasUnsavedEdits(work),
    );
    this.works.value = [{ id, past: [], draft, future: [], saved: file.shapes.map(fingerprintOf) }, ...others];
    this.endGesture();
    this.#withdrawOffer();
    if (!shown || !hasUnsavedEdits(shown)) return;
    this.#goBack = () => this.show(shown.id);
    offerUndo(`Opened ${titleOf(draft)}. ${titleOf(shown.draft)} stays open, with your edits.`, this.#goBack);
  }

  show(id: number): void {
    this.#withdrawOffer();
    this.works.value = this.works.value.toSorted((a, b) => Number(b.id === id) - Number(a.id === id));
    this.endGesture();
  }

  close(id: number): void {
    this.#withdrawOffer();
    this.works.value = this.works.value.filter((work) => work.id !== id);
  }

  compareWith({ name, bytes }: OpenFile): void {
    this.other.value = { name, file: readShapeFile(bytes), index: 0 };
    this.ensureShape();
  }

  chooseArchetype(index: number): void {
    this.#step((draft) => ({ ...draft, index }));
  }

  /** Changes in one `gesture`, such as the drag of a slider, are undone together. */
  change(edit: (shape: Shape) => Shape, gesture: unknown = null): void {
    this.#step(
      (draft) => ({ ...draft, shapes: draft.shapes.with(draft.index, edit(shapeOf(draft))) as Draft["shapes"] }),
      gesture,
    );
  }

  endGesture(): void {
    this.#gesture = null;
  }

  /** Where the shown file has no step to take back, this returns to the file that was shown before. */
  undo(): void {
    const [shown, before] = this.works.value;
    const last = shown?.past.at(-1);
    if (last)
      this.#update(({ past, draft, future }) => ({ past: past.slice(0, -1), draft: last, future: [draft, ...future] }));
    else if (this.canUndo() && before) this.show(before.id);
    this.endGesture();
  }

  canUndo(): boolean {
    const [shown, before] = this.works.value;
    return shown !== undefined && (shown.past.length > 0 || (before !== undefined && before.id < shown.id));
  }

  redo(): void {
    const [next, ...future] = this.current.value?.future ?? [];
    if (next) this.#update(({ past, draft }) => ({ past: [...past, draft], draft: next, future }));
    this.endGesture();
  }

  markSaved(shape: Shape): void {
    this.#update(({ saved }) => ({ saved: [...saved, fingerprintOf(shape)] }));
  }

  /** The offer to return to the file before is stale once work has gone on. */
  #withdrawOffer(): void {
    if (undoOffer.peek()?.undo === this.#goBack) undoOffer.value = null;
  }

  #update(changesOf: (work: Work) => Partial<Work>): void {
    const [shown, ...others] = this.works.value;
    if (shown) this.works.value = [{ ...shown, ...changesOf(shown) }, ...others];
  }

  #step(edit: (draft: Draft) => Draft, gesture: unknown = null): void {
    this.#withdrawOffer();
    const continues = gesture !== null && gesture === this.#gesture;
    this.#update(({ past, draft }) => ({
      past: continues ? past : [...past.slice(-KEPT_STEPS), draft],
      draft: edit(draft),
      future: [],
    }));
    this.#gesture = gesture;
  }
}

/** The page's one editor. */
export const editor: Editor = new Editor();

guardWork(() => editor.works.value.some(hasUnsavedEdits));
