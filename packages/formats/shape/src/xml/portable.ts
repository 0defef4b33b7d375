import { GridlensError } from "@gridlens/core";
import { escapeBareAmpersands, markupOf, readStartTag, referenceTo } from "@gridlens/core/xml/internal";
import { applySplices } from "../forms/splice.ts";
import { lineEndOf } from "../lines.ts";

export const DECLARATION = '<?xml version="1.0" encoding="US-ASCII" standalone="yes"?>';

const NOT_ASCII = /[^\t\n\r -~]/gu;

/** A start tag with the quoted value of each attribute changed. */
function changeValues(tag: string, change: (value: string) => string): string {
  const { attributes } = readStartTag(tag, 0);
  return applySplices(
    tag,
    attributes.map(({ value, end }) => ({ start: end - value.length, end, text: change(value) })),
  );
}

export function isDeclaration(piece: string): boolean {
  return /^<\?xml[\s?]/i.test(piece);
}

/** Escapes in one piece of markup what `parseXml` forgives and other parsers do not. */
export function escapeMarkup(piece: string): string {
  if (piece.startsWith("<!--")) return `<!--${piece.slice(4, -3).replace(/-(?=-|$)/g, "- ")}-->`;
  if (piece[0] !== "<") return escapeBareAmpersands(piece).replaceAll("]]>", "]]&gt;");
  if (piece[1] === "!" || piece[1] === "?" || (!piece.includes("&") && !piece.includes("<", 1))) return piece;
  return changeValues(piece, (value) => escapeBareAmpersands(value).replaceAll("<", "&lt;"));
}

function toAscii(piece: string): string {
  if (piece.search(NOT_ASCII) < 0) return piece;
  if (piece.startsWith("<![CDATA[")) return piece.replace(NOT_ASCII, (each) => `]]>${referenceTo(each)}<![CDATA[`);
  if (/^<(?![!?])/.test(piece) && changeValues(piece, () => "").search(NOT_ASCII) >= 0) {
    throw new GridlensError("unsupported", "an element or attribute has a name that US-ASCII cannot spell; rename it");
  }
  // XML has no form feed or vertical tab; as spaces they leave a number beside them readable.
  const spaced = piece.replace(/[\f\v]/g, " ");
  // A comment cannot hold a reference, but its spelling keeps the character for whoever reads it.
  return spaced.replace(NOT_ASCII, referenceTo);
}

/** A document as well-formed US-ASCII under the viewer's declaration. One that already is so comes back unchanged. */
export function toPortableXml(text: string): string {
  const document = text.trimStart();
  const parts = [DECLARATION, isDeclaration(document) ? "" : lineEndOf(text)];
  for (const { piece, isOutside } of markupOf(document)) {
    if (!isDeclaration(piece)) parts.push(isOutside ? piece.replace(NOT_ASCII, "") : toAscii(escapeMarkup(piece)));
  }
  return parts.join("");
}
