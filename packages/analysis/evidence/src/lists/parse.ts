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
const SEPARATORS = /[,;\t|]/;
const HASH_IN_TEXT = new RegExp(`(?<![0-9a-z-])(?:${HASH})(?![0-9a-z-])`, "g");
const ANY_HASH = new RegExp(`(?<![0-9a-f])(?:${HASH})(?![0-9a-f])`, "g");
const UUID_IN_TEXT = new RegExp(`(?<![0-9a-f])${UUID}(?![0-9a-f])`, "g");
/** What was meant as a value: one with a digit too few or too many, or one that a spreadsheet took for a number. */
const NEAR_MISS = /(?<![0-9a-z])(?=[a-f-]*\d)[0-9a-f][0-9a-f-]{23,}(?![0-9a-z])|\b\d[.,]\d+e\+\d\d\b/;
/** The same, beside sound values. It is stricter, since a row may also hold other kinds of hash or number. */
const NEAR_MISS_BESIDE = new RegExp(
  `(?<![0-9a-z-])(?:${[
    "(?=(?:[g-z-]*[0-9a-f]){26})[0-9a-z]{6,10}(?:-[0-9a-z]{3,5}){3}-[0-9a-z]{10,14}",
    "(?=\\d*[a-f])(?:[0-9a-f]{31,33}|[0-9a-f]{39,41}|[0-9a-f]{63,65})",
  ].join("|")})(?![0-9a-z])`,
);
/** A row that starts with a spreadsheet's error, such as #N/A or #REF!, is not a comment. */
const COMMENT = /^\s*(?:#(?!(?:n[/.]?[avd]|[\p{L}/\d]+[!?])[,;\t|])|\/\/|%%%%)/u;
/** A row of a table whose first cell only starts as a comment does: a product may be called `//Ascend// Jeans` or `#1`. */
const ROW_LIKE_COMMENT = new RegExp(`^\\s*(#|//)(?![\\s#/]|["'{]?[0-9a-f]{8})[^,;\\t|]*[,;\\t|].*(?:${UUID}|${HASH})`);
const REMARK = /\s(?:#|\/\/)\s.*$/;

/** Beside a hash, only whole cells count: the name of a hashed file may hold the UUID of other content. */
function valuesOf(line: string): string[] {
  const hashes = line.match(HASH_IN_TEXT) ?? [];
  const cells = line.split(SEPARATORS).flatMap((cell) => CELL.exec(cell)?.[1] ?? []);
  const hasHash = hashes.length > 0 || cells.some(({ length }) => length !== 36);
  return hasHash ? [...cells, ...hashes] : (line.match(UUID_IN_TEXT) ?? []);
}

/** The line without its remark. A `#` inside a cell of a table starts none. */
function withoutRemark(line: string): string {
  const remark = REMARK.exec(line);
  const before = line.slice(0, remark?.index);
  return remark && !SEPARATORS.test(remark[0]) && valuesOf(before).length > 0 ? before : line;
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
  for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
    const marker = ROW_LIKE_COMMENT.exec(whole)?.[1];
    if (COMMENT.test(whole) && marker !== "//") {
      // Either reading of such a row may be meant, so it is left out, and named.
      if (marker === "#") items.unreadLines.push(index + 1);
      continue;
    }
    const line = withoutRemark(whole);
    const values = valuesOf(line);
    for (const value of values) items.values.add(value);
    const rest = line.replace(UUID_IN_TEXT, " ").replace(ANY_HASH, " ");
    const missed = NEAR_MISS_BESIDE.exec(rest) ?? (values.length === 0 ? NEAR_MISS.exec(line) : null);
    if (missed) throw nearMiss(missed[0], index + 1);
    if (values.length > 0) continue;
    if (items.values.size > 0 && /[\p{L}\d]/u.test(line)) items.unreadLines.push(index + 1);
  }
  if (items.values.size === 0) throw new GridlensError("wrong-format", "it holds no UUID, MD5, SHA-1 or SHA-256");
  return items;
}

/** Whether the values hold a UUID, with its dashes or without. */
export function holdsUuid(values: ReadonlySet<string>, uuid: string): boolean {
  return values.has(parseUuid(uuid) ?? "") || values.has(uuid.replaceAll("-", ""));
}
