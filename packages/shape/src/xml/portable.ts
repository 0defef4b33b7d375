import { GridlensError } from "@gridlens/core";
import { lineEndOf } from "../lines.ts";
import type { XmlElement } from "./parse.ts";
import { escapeBareAmpersands, referenceTo } from "./references.ts";

export const DECLARATION = '<?xml version="1.0" encoding="US-ASCII" standalone="yes"?>';

/** Each piece of a document that `parseXml` accepts: a comment, CDATA, an instruction, a DOCTYPE, a tag or text. */
export const MARKUP: RegExp =
  /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^>]*>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|[^<]+/gs;

const QUOTED = /"[^"]*"|'[^']*'/g;
const NOT_ASCII = /[^\t\n\r -~]/gu;

export function isDeclaration(piece: string): boolean {
  return /^<\?xml[\s?]/i.test(piece);
}

/** Escapes in one piece of markup what `parseXml` forgives and other parsers do not. */
export function escapeMarkup(piece: string): string {
  if (piece.startsWith("<!--")) return `<!--${piece.slice(4, -3).replace(/-(?=-|$)/g, "- ")}-->`;
  if (piece[0] !== "<") return escapeBareAmpersands(piece).replaceAll("]]>", "]]&gt;");
  if (piece[1] === "!" || piece[1] === "?" || (!piece.includes("&") && !piece.includes("<", 1))) return piece;
  return piece.replace(QUOTED, (value) => escapeBareAmpersands(value).replaceAll("<", "&lt;"));
}

function toAscii(piece: string): string {
  if (piece.search(NOT_ASCII) < 0) return piece;
  if (piece.startsWith("<![CDATA[")) return piece.replace(NOT_ASCII, (each) => `]]>${referenceTo(each)}<![CDATA[`);
  if (/^<(?!!--|\?)/.test(piece) && piece.replace(QUOTED, "").search(NOT_ASCII) >= 0) {
    throw new GridlensError("unsupported", "an element or attribute has a name that US-ASCII cannot spell; rename it");
  }
  // XML has no form feed or vertical tab; as spaces they leave a number beside them readable.
  const spaced = piece.replace(/[\f\v]/g, " ");
  // A comment cannot hold a reference, but its spelling keeps the character for whoever reads it.
  return spaced.replace(NOT_ASCII, referenceTo);
}

/** A document as well-formed US-ASCII under the viewer's declaration. One that already is so comes back unchanged. */
export function toPortableXml(text: string, root: Pick<XmlElement, "start" | "end">): string {
  const convert = (part: string, outside: boolean): string =>
    part.replace(MARKUP, (piece) => {
      if (isDeclaration(piece)) return "";
      return outside && piece[0] !== "<" ? piece.replace(NOT_ASCII, "") : toAscii(escapeMarkup(piece));
    });
  const prolog = text.slice(0, root.start).trimStart();
  return [
    DECLARATION,
    isDeclaration(prolog) ? "" : lineEndOf(text),
    convert(prolog, true),
    convert(text.slice(root.start, root.end), false),
    convert(text.slice(root.end), true),
  ].join("");
}
