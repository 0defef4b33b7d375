// Streams a manifest. It may have been edited, so nothing in it is taken on trust.
import { type ByteSource, checkLimit, GridlensError } from "@gridlens/core";
import { MANIFEST_FORMAT, MANIFEST_VERSION, type ManifestFile, type ManifestHeader } from "./manifest.ts";

const PIECE_BYTES = 64 << 10;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Each line that is not blank, with its number. One that is no JSON is `null`. `onBytes` sees every byte. */
export function* manifestLines(
  file: ByteSource,
  onBytes?: (piece: Uint8Array) => void,
): Generator<[line: number, value: unknown]> {
  const decoder = new TextDecoder();
  let [line, unfinished] = [0, ""];
  for (let offset = 0; offset <= file.size; offset += PIECE_BYTES) {
    const piece = file.read(offset, PIECE_BYTES);
    const isLast = offset + PIECE_BYTES > file.size;
    onBytes?.(piece);
    const texts = decoder.decode(piece, { stream: !isLast }).split("\n");
    texts[0] = unfinished + texts[0];
    unfinished = isLast ? "" : (texts.pop() ?? "");
    checkLimit("textBytes", unfinished.length, "characters in one line");
    for (const text of texts) {
      line++;
      if (text.trim() !== "") yield [line, parse(text)];
    }
  }
}

type Fields = Record<string, unknown>;

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const hasPath = ({ path }: Fields): boolean => typeof path === "string";
const isHashed = ({ bytes, sha256 }: Fields): boolean =>
  isCount(bytes) && typeof sha256 === "string" && /^[0-9a-f]{64}$/i.test(sha256);
const isListOf = (value: unknown, test: (item: Fields) => boolean): boolean =>
  Array.isArray(value) && value.every((item) => test(item ?? {}));

export function asHeader(value: unknown): ManifestHeader {
  const { format, version, stores, indexFiles, otherFiles = [], paths = [], entryFiles = 0 } = (value ?? {}) as Fields;
  if (format !== MANIFEST_FORMAT) throw new GridlensError("wrong-format", "this is not a manifest of gridlens");
  if (typeof version === "number" && version > MANIFEST_VERSION)
    throw new GridlensError("unsupported", `the manifest has version ${version}; update gridlens to read it`);
  if (
    !isCount(version) ||
    !isListOf(stores, hasPath) ||
    ![indexFiles, otherFiles].every((files) => isListOf(files, (each) => hasPath(each) && isHashed(each))) ||
    !isListOf(paths, (path) => typeof path === "string") ||
    !isCount(entryFiles)
  )
    throw new GridlensError("malformed", "the header of the manifest is damaged", { line: 1 });
  return value as ManifestHeader;
}

export function isFileLine(value: unknown): value is ManifestFile {
  const fields = (value ?? {}) as Fields;
  const isSpan = (span: Fields): boolean => hasPath(span) && isCount(span.offset) && isCount(span.length);
  const isWholeFileSound = fields.wholeFile === undefined || isHashed((fields.wholeFile ?? {}) as Fields);
  return typeof fields.file === "string" && isWholeFileSound && isHashed(fields) && isListOf(fields.spans, isSpan);
}
