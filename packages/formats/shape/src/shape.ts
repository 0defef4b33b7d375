import type { GridlensError } from "@gridlens/core";
import type { Avatar } from "./avatar/avatar.ts";
import type { ShapeFormat } from "./detect.ts";
import type { WearableType } from "./wearable/layout.ts";

/** A param as a file gives it. */
export interface ShapeParam {
  id: number;
  value: number;
  /** The byte that the file gives beside the value. Without it, the byte is worked out when it is needed. */
  u8?: number;
  /** The name that the file gives it. */
  name?: string;
  line?: number;
  /** Set where the file states no sex, and this param rests on one. A merge takes the sex of the other shape instead. */
  assumed?: true;
}

export interface ShapeTexture {
  /** The index of the place on the avatar. */
  te: number;
  uuid: string;
}

/** One archetype or wearable. Functions never change a shape: they return a new one. */
export interface Shape {
  name: string | null;
  /** The type of the one wearable that it is, or `null` where it may describe a whole avatar. */
  wearable: WearableType | null;
  /** In the file's order. Params may be missing or repeated. */
  params: ShapeParam[];
  textures: ShapeTexture[];
}

/** The text that shapes were read from. Writing changes only those parts of it that differ from the shapes. */
export interface ShapeSource {
  format: "xml" | "wearable" | "params";
  text: string;
}

/** A line of a card, or a part of one, that gave no slider. */
export interface UnusedLine {
  line: number;
  text: string;
  /** Why something that looks like a slider was left out, or `null` for a line about something else. */
  doubt: string | null;
}

/** The content of a shape file. To edit it, put other shapes in the place of `shapes` and write it. */
export interface ShapeFile {
  format: ShapeFormat;
  shapes: [Shape, ...Shape[]];
  source: ShapeSource | null;
  /** The text of a card or a table. Written without `to`, it keeps its titles, notes and layout. */
  typed?: string;
  /** Of a card. The first fifty are also among the `warnings`. */
  unused?: UnusedLine[];
  warnings: string[];
}

/** Whether nothing that could be a slider was left out, as a card's numbers may be. */
export function isReadInFull({ unused = [] }: ShapeFile): boolean {
  return unused.every(({ text, doubt }) => doubt === null && !/\p{Nd}/u.test(text));
}

export type ShapeContent = Pick<ShapeFile, "shapes" | "source" | "typed" | "unused">;

/** What the reader of a form needs. */
export interface ReadContext {
  avatar: Avatar;
  warn(message: string): void;
  /** A fault that reading could step over. It throws, except while a file is being checked. */
  refuse(error: GridlensError): void;
}

export function raise(error: GridlensError): never {
  throw error;
}

/** The params by id. Of a repeated id the last counts, as in Firestorm, Singularity and Avastar. */
export function paramsById(shape: Shape): Map<number, ShapeParam> {
  const params = new Map<number, ShapeParam>();
  for (const param of shape.params) params.set(param.id, param);
  return params;
}

/** `map` for a list that is never empty. */
export function mapShapes(
  shapes: ShapeFile["shapes"],
  change: (shape: Shape, index: number) => Shape,
): ShapeFile["shapes"] {
  return shapes.map(change) as ShapeFile["shapes"];
}
