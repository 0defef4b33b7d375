// For packages that sniff XML or edit it byte for byte. Nothing here loads fast-xml-parser.
export { CHUNK_BYTES } from "./decode.ts";
export { LINE_END, lineCounter, quote } from "./lines.ts";
export { escapeAttribute, escapeBareAmpersands, referenceTo } from "./references.ts";
export { type Markup, markupOf, readStartTag, rootNameOf } from "./scanner.ts";
