import type { XmlElement } from "@gridlens/core/xml";
import { escapeAttribute, readStartTag } from "@gridlens/core/xml/internal";
import { applySplices, type Splice } from "../forms/splice.ts";

export function startTagOf(text: string, { start }: XmlElement): string {
  return text.slice(start, readStartTag(text, start).end);
}

/** Sets attributes of an element, or with `null` removes them. The rest of its tag stays as it is. */
export function setAttributes(text: string, element: XmlElement, values: Record<string, string | null>): Splice {
  const tag = startTagOf(text, element);
  const close = tag.endsWith("/>") ? "/>" : ">";
  const pending = new Map(Object.entries(values));
  const splices = readStartTag(tag, 0).attributes.flatMap(({ name, value: typed, start, end }): Splice[] => {
    const value = pending.get(name);
    if (value === undefined) return [];
    pending.delete(name);
    if (value === null) return [{ start, end, text: "" }];
    const mark = typed.charAt(0);
    return [{ start: end - typed.length, end, text: mark + escapeAttribute(value).replaceAll(mark, "&apos;") + mark }];
  });
  let changed = applySplices(tag.slice(0, -close.length), splices);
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
