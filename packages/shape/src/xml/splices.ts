import type { Splice } from "../forms/splice.ts";
import type { XmlElement } from "./parse.ts";
import { escapeAttribute } from "./references.ts";

const START_TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/y;
const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*)(?:"[^"]*"|'[^']*')|<[^\s>]+|\s+/g;

export function startTagOf(text: string, { start }: XmlElement): string {
  START_TAG.lastIndex = start;
  return START_TAG.exec(text)?.[0] ?? "";
}

/** Sets attributes of an element, or with `null` removes them. The rest of its tag stays as it is. */
export function setAttributes(text: string, element: XmlElement, values: Record<string, string | null>): Splice {
  const tag = startTagOf(text, element);
  const close = tag.endsWith("/>") ? "/>" : ">";
  const pending = new Map(Object.entries(values));
  let changed = tag.slice(0, -close.length).replace(ATTRIBUTE, (whole, space, name, equals) => {
    const value = pending.get(name);
    if (value === undefined) return whole;
    pending.delete(name);
    const mark = whole.at(-1);
    return value === null
      ? ""
      : `${space}${name}${equals}${mark}${escapeAttribute(value).replaceAll(mark ?? "", "&apos;")}${mark}`;
  });
  for (const [name, value] of pending) if (value !== null) changed += ` ${name}="${escapeAttribute(value)}"`;
  return { start: element.start, end: element.start + tag.length, text: changed + close };
}

/** The line break and indent before an element; only the spaces where it shares its line. */
export function leadOf(text: string, { start }: XmlElement): string {
  let at = start;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  if (text[at - 1] === "\n") at--;
  if (text[at - 1] === "\r") at--;
  return text.slice(at, start);
}

/** Removes an element with the line that it stands on. */
export function removeElement(text: string, element: XmlElement): Splice {
  return { start: element.start - leadOf(text, element).length, end: element.end, text: "" };
}
