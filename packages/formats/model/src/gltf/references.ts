import { checkLimit, GridlensError } from "@gridlens/core";

/**
 * Gives the bytes of a file that a model refers to, or `null` if it is not among the files that the user handed over.
 * The path is relative to the model's folder, and has `/` between its parts. It has `..` only at its start.
 */
export type ReadReference = (path: string) => Uint8Array | null;

/** A buffer or an image of a glTF file. */
export interface Resource {
  /** It lies `inside` a GLB or a buffer, in a `data-uri`, in a `file`, or `elsewhere`: on a network or at an absolute path. */
  location: "inside" | "data-uri" | "file" | "elsewhere";
  /** The relative path of a `file`, or the address of what is `elsewhere`. */
  path: string | null;
  /** `null` if it was not found. What is `elsewhere` is never looked for. */
  bytes: Uint8Array | null;
}

function percentDecoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    // Some exporters write a name such as "100%.png" without escaping it.
    return uri;
  }
}

/** The relative path that a URI stands for, or `null` if it is absolute or has a scheme or a drive. */
function relativePath(uri: string): string | null {
  const path = percentDecoded(uri).replaceAll("\\", "/");
  if (path.startsWith("/") || path.includes(":") || path.includes("\0")) return null;
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

function dataOf(uri: string): Uint8Array {
  let text: string;
  try {
    text = atob(uri.slice(uri.indexOf(",") + 1));
  } catch (cause) {
    throw new GridlensError("malformed", "the data embedded in it is damaged", { cause });
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Gives the function that follows the URIs of one glTF file. It reads each file once. */
export function referenceFollower(read: ReadReference): (uri: string) => Resource {
  const files = new Map<string, Uint8Array | null>();
  let total = 0;
  return (uri) => {
    if (/^data:/i.test(uri)) return { location: "data-uri", path: null, bytes: dataOf(uri) };
    const path = relativePath(uri);
    if (path === null) return { location: "elsewhere", path: uri, bytes: null };
    let bytes = files.get(path);
    if (bytes === undefined) {
      bytes = path === "" ? null : read(path);
      files.set(path, bytes);
      total += bytes?.length ?? 0;
      checkLimit("fileBytes", total, "bytes in the files that it refers to");
    }
    return { location: "file", path, bytes };
  };
}
