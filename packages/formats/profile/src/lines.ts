// Reads a text file of any size line by line, in any encoding and with any line ends that an editor may leave.
import { type ByteSource, decodeText, LIMITS } from "@gridlens/core";

export interface Line {
  /** Counts from 1. */
  number: number;
  text: string;
}

/** Told of each line that is not what its file should hold. It never gets the text, which may be private. */
export type OnBadLine = (line: number) => void;

const CHUNK_BYTES = 1 << 18;
const [LF, CR] = [0x0a, 0x0d];

function encodingOf(source: ByteSource): string {
  // A mark decides by itself, even where damage follows it.
  const [first, second] = source.read(0, 2);
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const head = source.read(0, 64).map((byte) => Math.min(byte, 0x7f));
  return decodeText(head, { partial: true }).encoding;
}

/** A viewer appends UTF-8 to a file that an editor saved in another encoding, so each line is judged by itself. */
function decodeMixed(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf(LF, start) + 1 || bytes.length;
    // Spaces are put in front, so that a damaged line is never taken for UTF-16.
    const padded = new Uint8Array(512 + end - start).fill(0x20);
    padded.set(bytes.subarray(start, end), 512);
    parts.push(decodeText(padded).text.slice(512));
  }
  return parts.join("");
}

function* pieces(source: ByteSource): Generator<string> {
  const encoding = encodingOf(source);
  const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8" });
  for (let at = 0; at < source.size; ) {
    let bytes = source.read(at, CHUNK_BYTES);
    if (bytes.length === 0) return;
    if (encoding !== "utf-8") {
      at += bytes.length;
      yield decoder.decode(bytes, { stream: true });
      continue;
    }
    if (at + bytes.length < source.size)
      bytes = bytes.subarray(0, Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1 || bytes.length);
    at += bytes.length;
    let text: string;
    try {
      text = decoder.decode(bytes);
    } catch {
      text = decodeMixed(bytes).replace(/^\xef\xbb\xbf|^\ufeff/, "");
    }
    yield text;
  }
}

/** Each line without its end. One that is longer than `LIMITS.lineLength` is cut there, and reported. */
export function* readLines(source: ByteSource, onBadLine: OnBadLine): Generator<Line> {
  let [number, rest, end] = [0, "", ""];
  const lineOf = (whole: string): Line => {
    let length = whole.length;
    while (whole.charCodeAt(length - 1) === CR) length--;
    number++;
    // A crash can leave zeros in place of what was last written.
    if (length > LIMITS.lineLength || whole.includes("\0")) onBadLine(number);
    return { number, text: whole.slice(0, Math.min(length, LIMITS.lineLength)) };
  };
  for (const piece of pieces(source)) {
    // A carriage return by itself ends lines only where nothing else does. Otherwise a message could forge a line.
    end ||= piece.includes("\n") ? "\n" : piece.includes("\r") ? "\r" : "";
    const lines = end ? piece.split(end) : [piece];
    lines[0] = rest + lines[0];
    rest = (lines.pop() ?? "").slice(0, LIMITS.lineLength + 1);
    for (const line of lines) yield lineOf(line);
  }
  if (rest !== "") yield lineOf(rest);
}
