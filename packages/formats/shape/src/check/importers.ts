// What makes Firestorm, Singularity or Avastar refuse XML that gridlens reads. All three parse with expat.
import type { DecodedText } from "@gridlens/core";
import type { XmlElement } from "@gridlens/core/xml";
import { markupOf } from "@gridlens/core/xml/internal";
import { childrenNamed, isMisreadNumber, PARAM_PLACE, ROOT_VERSION, strayParams } from "../forms/archetype/read.ts";
import { lineCounter, quote } from "../lines.ts";
import { escapeMarkup, isDeclaration } from "../xml/portable.ts";
import { type Finding, finding } from "./finding.ts";

const REFUSED = "importers refuse the file";
const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])[\w.-]+\1(?:\s+encoding\s*=\s*(["'])[a-zA-Z][\w.-]*\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
/** A reference, a comment, CDATA or an instruction, or a `<` in a value. */
const SUSPECT = /&|<[!?]|\]\]>|=\s*(?:"[^"<]*|'[^'<]*)</;

function declarationFault(piece: string, offset: number): string | null {
  if (offset > 0) return "something stands before the XML declaration";
  if (DECLARATION.test(piece)) return null;
  const standalone = /standalone\s*=\s*["'](?!yes["']|no["'])([^"']*)/.exec(piece)?.[1];
  return standalone === undefined
    ? "the XML declaration is not well-formed"
    : `standalone is ${quote(standalone)} and not "yes"`;
}

/** The part of a document that can hold a finding. A viewer's own file has none past its prolog, which saves a scan. */
function suspectPart(text: string, root: XmlElement): string {
  const body = text.slice(root.start);
  const isPlain = !SUSPECT.test(body) && !FORBIDDEN.test(body) && !/[^ \t\r\n]/.test(text.slice(root.end));
  return isPlain ? `${text.slice(0, root.start)}<root/>` : text;
}

function markupFindings(text: string): Finding[] {
  const findings: Finding[] = [];
  const lineAt = lineCounter(text);
  for (const { kind, piece, start, isOutside } of markupOf(text)) {
    const report = (code: Finding["code"], fault: string | null): unknown =>
      fault && findings.push(finding("error", code, `${fault}; ${REFUSED}`, { line: lineAt(start) }));
    if (isDeclaration(piece)) report("declaration", declarationFault(piece, start));
    else if (FORBIDDEN.test(piece) || (isOutside && /[^ \t\r\n]/.test(piece)))
      report("unescaped", "there is a character that XML forbids");
    else if (escapeMarkup(piece) !== piece) {
      report("unescaped", kind === "comment" ? 'a comment holds "--"' : 'an "&" or "<" is not escaped');
    }
  }
  return findings;
}

function encodingFinding({ text, encoding }: DecodedText): Finding[] {
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)/.exec(text)?.[1]?.toLowerCase();
  const firstHigh = text.search(/[^\0-\x7f]/);
  const isWide = encoding.startsWith("utf-16");
  const accepted = isWide
    ? [undefined, "utf-16", encoding]
    : firstHigh < 0
      ? [undefined, "us-ascii", "utf-8", "iso-8859-1"]
      : encoding === "utf-8"
        ? [undefined, "utf-8"]
        : ["iso-8859-1"];
  if (accepted.includes(declared)) return [];
  const actual = firstHigh < 0 && !isWide ? "US-ASCII" : encoding.toUpperCase();
  const message = `the file is saved as ${actual} but declares ${declared ? quote(declared.toUpperCase()) : "no encoding"}; importers may refuse it`;
  return [finding("error", "encoding", message, { line: isWide || firstHigh < 0 ? 1 : lineCounter(text)(firstHigh) })];
}

/** Why Singularity would refuse the file for the `metaversion` of its root. */
function metaFault(root: XmlElement): string | null {
  const { metaversion } = root.attributes;
  if (metaversion === undefined || Number(metaversion) < 1) return null;
  if (Number(metaversion) !== 1) return `the metaversion is ${quote(metaversion)}, and Singularity reads none above 1`;
  const hasMeta = (archetype: XmlElement): boolean =>
    childrenNamed(archetype, "meta").some(({ attributes }) =>
      ["path", "name", "description"].every((key) => key in attributes),
    );
  if (childrenNamed(root, "archetype").every(hasMeta)) return null;
  return "the root has a metaversion, so Singularity demands a <meta> with path, name and description in each archetype";
}

function structureFindings(root: XmlElement): Finding[] {
  const findings: Finding[] = [];
  const { version } = root.attributes;
  if (version !== ROOT_VERSION) {
    const found = version === undefined ? "missing" : quote(version);
    findings.push(
      finding("error", "root-version", `the root version is ${found}; viewers import only "${ROOT_VERSION}"`, root),
    );
  }
  const meta = metaFault(root);
  if (meta) findings.push(finding("error", "metaversion", meta, root));
  const archetypes = childrenNamed(root, "archetype");
  if (archetypes[1]) {
    const message = `it holds ${archetypes.length} archetypes; Firestorm imports the first, and Singularity and Avastar each in turn`;
    findings.push(finding("warning", "several-archetypes", message, archetypes[1]));
  }
  for (const { name, line } of strayParams(root))
    findings.push(finding("warning", "misplaced-param", `this <${name}> is passed over: ${PARAM_PLACE}`, { line }));
  for (const { name, attributes, line } of archetypes.flatMap(({ children }) => children)) {
    if (name !== "param" || !isMisreadNumber(attributes.value ?? "")) continue;
    const message = `the value ${quote(attributes.value ?? "")} is not written with "." and "-"; Firestorm misreads it and Avastar stops`;
    findings.push(finding("error", "decimal-comma", message, { line, id: Number(attributes.id) || undefined }));
  }
  return findings;
}

export function checkImportable(decoded: DecodedText, root: XmlElement): Finding[] {
  return [...encodingFinding(decoded), ...markupFindings(suspectPart(decoded.text, root)), ...structureFindings(root)];
}

/** The attributes that fix the root element. The rest is fixed whenever XML is written. */
export function soundRoot(root: XmlElement): Record<string, string | null> {
  return { version: ROOT_VERSION, ...(metaFault(root) && { metaversion: null }) };
}
