// A shape file as it was read, and what has become of it.
import { parseUuid } from "@gridlens/core";
import { keepShape, type Shape, type ShapeFile } from "@gridlens/shape";
import { stemOf } from "../wording.ts";

/** A shape file as it was read, and which of its archetypes is in use. */
export interface Loaded {
  /** The name of the file. It is `null` for a shape that was made here. */
  name: string | null;
  file: ShapeFile;
  index: number;
}

/** A file with what has become of its shapes. */
export interface Draft extends Loaded {
  shapes: ShapeFile["shapes"];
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

/** A viewer's dump calls every shape "???". */
export function nameOf({ name }: Shape): string {
  return name === "???" ? "" : (name?.trim() ?? "");
}

/** A shape goes by its file, unless it was given a name here or the file has only an id, as in a cache. */
function namesOf(loaded: Loaded | Draft): [title: string, stem: string] {
  const original = nameOf(originalOf(loaded));
  const own = "shapes" in loaded ? nameOf(shapeOf(loaded)) : original;
  const { name } = loaded;
  if (name !== null && (own === "" || (own === original && !parseUuid(stemOf(name))))) return [name, stemOf(name)];
  return [own || "New Shape", (own || "New Shape").replace(/[\\/:*?"<>|]+/g, "-")];
}

export function titleOf(loaded: Loaded | Draft): string {
  return namesOf(loaded)[0];
}

/** What the names of its downloads start with. */
export function downloadStemOf(draft: Draft): string {
  return namesOf(draft)[1];
}

/** The same text for shapes that have the same name and values. */
export function fingerprintOf({ name, params }: Shape): string {
  return `${name} ${params.map(({ id, value }) => `${id}=${value}`)}`;
}
