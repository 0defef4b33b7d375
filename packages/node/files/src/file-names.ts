// A file's name is bytes, which need not be UTF-8. A byte that is not is carried in a path as one of the lone
// surrogates U+DC80 to U+DCFF, which no UTF-8 decodes to, and is turned back for each call of the file system.
import { isUtf8 } from "node:buffer";
import { type Dirent, readdirSync } from "node:fs";

const ESCAPE = 0xdc00;
// With the `u` flag, half of a surrogate pair does not match.
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** The bytes of a name or a path as text, from which `systemPath` gives them back. */
export function pathText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)));
    text += length ? bytes.toString("utf8", at, at + length) : String.fromCharCode(ESCAPE + bytes.readUint8(at));
    at += length ?? 1;
  }
  return text;
}

/** A path as `node:fs` must be given it. */
export function systemPath(path: string): string | Buffer {
  if (!ESCAPED_BYTE.test(path)) return path;
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part))));
}

/** The children of a folder, each with a name that leads back to it. */
export function readFolder(folder: string): Dirent[] {
  const path = systemPath(folder);
  const children = readdirSync(path, { withFileTypes: true });
  // Names as bytes cost several times as much, so they are asked for only where Node had to replace one.
  if (!children.some((child) => child.name.includes("\ufffd"))) return children;
  return readdirSync(path, { withFileTypes: true, encoding: "buffer" }).map((child) =>
    Object.assign(child as unknown as Dirent, { name: pathText(child.name) }),
  );
}
