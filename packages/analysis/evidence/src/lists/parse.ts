// Lists of UUIDs and hashes, as people and their tools save them.
import { decodeText, GridlensError, hasText, parseUuid } from "@gridlens/core";

export interface ListItems {
  /** UUIDs with their dashes, and hashes, all in lower case. 32 digits without dashes may be a UUID or an MD5. */
  values: Set<string>;
  /** The numbers of the lines, after the first value, that hold text and no value. Those before it are headings. */
  unreadLines: number[];
}

const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const HASH = "[0-9a-f]{64}|[0-9a-f]{40}|[0-9a-f]{32}";
/** A cell that is a value, or starts with one as a line of md5sum does. Spreadsheets guard text with `'` or `="`. */
const CELL = new RegExp(
  `^[\\s"'={[\\\\]*(?:0x|(?:urn:)?(?:uuid|md5|sha-?1|sha-?256):)?(${UUID}|${HASH})(?=$|[\\s"'}\\]])`,
);
const CELLS = /(?:"[^"]*"|[^,;\t|])+/g;
const HASH_IN_TEXT = new RegExp(`(?<![0-9a-z-])(?:${HASH})(?![0-9a-z-])`, "g");
const UUID_IN_TEXT = new RegExp(`(?<![0-9a-f])${UUID}(?![0-9a-f])`, "g");
/** What was meant as a value: one with a digit too few or too many, or one that a spreadsheet took for a number. */
const NEAR_MISS = /(?<![0-9a-z])(?=[a-f-]*\d)[0-9a-f][0-9a-f-]{23,}(?![0-9a-z])|\b\d[.,]\d+e\+\d\d\b/;
/** A row that starts with a spreadsheet's error, such as #N/A or #REF!, is no comment. */
const COMMENT = /^\s*(?:#(?!(?:n[/.]?[avd]|[\p{L}/\d]+[!?])[,;\t|])|\/\/|%%%%)/u;

/** Whole cells come first, so that a file name or a remark beside a value adds no other. */
function valuesOf(line: string): string[] {
  const cells = (line.match(CELLS) ?? []).flatMap((cell) => CELL.exec(cell)?.[1] ?? []);
  return cells.length > 0 ? cells : (line.match(HASH_IN_TEXT) ?? line.match(UUID_IN_TEXT) ?? []);
}

function nearMiss(text: string, line: number): GridlensError {
  const cause = text.includes("+")
    ? "is a number that a spreadsheet has rounded; format the column as text, and fill it again"
    : "is no UUID, MD5, SHA-1 or SHA-256; correct it, or put # before the line";
  return new GridlensError("malformed", `${text.slice(0, 140)} ${cause}`, { line });
}

/** Throws where a value is mistyped, or there is none: a list that is half read would pass for "no match". */
export function parseList(bytes: Uint8Array): ListItems {
  if (hasText(bytes, "PK\x03\x04") || hasText(bytes, "\xd0\xcf\x11\xe0"))
    throw new GridlensError("wrong-format", "this is a workbook or a zip; save the list as CSV or as plain text");
  // Word processors and web pages put in dashes of their own, and characters that take no room.
  const text = decodeText(bytes)
    .text.normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\p{Cf}/gu, "");
  const items: ListItems = { values: new Set(), unreadLines: [] };
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (COMMENT.test(line)) continue;
    const values = valuesOf(line);
    for (const value of values) items.values.add(value);
    if (values.length > 0) continue;
    const missed = NEAR_MISS.exec(line);
    if (missed) throw nearMiss(missed[0], index + 1);
    if (items.values.size > 0 && /[\p{L}\d]/u.test(line)) items.unreadLines.push(index + 1);
  }
  if (items.values.size === 0) throw new GridlensError("wrong-format", "it holds no UUID, MD5, SHA-1 or SHA-256");
  return items;
}

/** Whether the values hold a UUID, with its dashes or without. */
export function holdsUuid(values: ReadonlySet<string>, uuid: string): boolean {
  return values.has(parseUuid(uuid) ?? "") || values.has(uuid.replaceAll("-", ""));
}
