// The shape that is being edited. It outlasts the view, so a look at a gallery loses nothing.
import { keepShape, newShapeFile, readShapeFile, type Shape, type ShapeFile } from "@gridlens/shape";
import { type Signal, signal } from "@preact/signals";
import type { OpenFile } from "../shell/file.ts";

const KEPT_STEPS = 500;

/** A shape file as it was read, and which of its archetypes is in use. */
export interface Loaded {
  name: string;
  file: ShapeFile;
  index: number;
}

/** A file with what has become of its shapes. */
export interface Draft extends Loaded {
  shapes: ShapeFile["shapes"];
}

interface History {
  past: Draft[];
  draft: Draft | null;
  future: Draft[];
}

/** The archetype in use, as it was read. */
export function originalOf({ file, index }: Loaded): Shape {
  return file.shapes[index] ?? file.shapes[0];
}

/** The archetype in use, with its edits. */
export function shapeOf({ shapes, index }: Draft): Shape {
  return shapes[index] ?? shapes[0];
}

/** A file of the edited archetype alone, which keeps every line of its source that still holds. */
export function fileOf(draft: Draft): ShapeFile {
  const file = draft.shapes.length > 1 ? keepShape(draft.file, originalOf(draft)) : draft.file;
  return { ...file, shapes: [shapeOf(draft)] };
}

/** A draft with its history. Opening another file is a step like any other, and can be undone. */
export class Editor {
  readonly history: Signal<History> = signal({ past: [], draft: null, future: [] });
  /** The shape to compare with. */
  readonly other: Signal<Loaded | null> = signal(null);
  readonly #saved = new WeakSet<Shape>();
  #gesture: unknown = null;

  /** Throws where the file is no shape. */
  open({ name, bytes }: OpenFile): void {
    this.start(name, readShapeFile(bytes));
  }

  /** Starts on a shape with every slider at its default. */
  openDefault(): void {
    this.start("new-shape.xml", newShapeFile());
  }

  compareWith({ name, bytes }: OpenFile): void {
    this.other.value = { name, file: readShapeFile(bytes), index: 0 };
    if (!this.history.value.draft) this.openDefault();
  }

  chooseArchetype(index: number): void {
    const { draft } = this.history.value;
    if (draft) this.#step({ ...draft, index });
  }

  /** Changes in one `gesture`, such as the drag of a slider, are undone together. */
  change(edit: (shape: Shape) => Shape, gesture: unknown = null): void {
    const { draft } = this.history.value;
    if (!draft) return;
    this.#step({ ...draft, shapes: draft.shapes.with(draft.index, edit(shapeOf(draft))) as Draft["shapes"] }, gesture);
  }

  endGesture(): void {
    this.#gesture = null;
  }

  undo(): void {
    const { past, draft, future } = this.history.value;
    const before = past.at(-1);
    if (before && draft) this.history.value = { past: past.slice(0, -1), draft: before, future: [draft, ...future] };
    this.endGesture();
  }

  redo(): void {
    const { past, draft, future } = this.history.value;
    if (future[0] && draft) this.history.value = { past: [...past, draft], draft: future[0], future: future.slice(1) };
    this.endGesture();
  }

  markSaved(shape: Shape): void {
    this.#saved.add(shape);
  }

  /** Whether there are edits that have not been downloaded. */
  isUnsaved(): boolean {
    const { draft } = this.history.value;
    return draft?.shapes.some((shape, index) => shape !== draft.file.shapes[index] && !this.#saved.has(shape)) ?? false;
  }

  start(name: string, file: ShapeFile): void {
    this.#step({ name, file, index: 0, shapes: file.shapes });
  }

  #step(next: Draft, gesture: unknown = null): void {
    const { past, draft } = this.history.value;
    const continues = gesture !== null && gesture === this.#gesture;
    this.#gesture = gesture;
    this.history.value = {
      past: continues || !draft ? past : [...past.slice(-KEPT_STEPS), draft],
      draft: next,
      future: [],
    };
  }
}

/** The page's one editor. */
export const editor: Editor = new Editor();

addEventListener("beforeunload", (event) => {
  if (editor.isUnsaved()) event.preventDefault();
});
