import { type ByteSource, GridlensError, type Volume } from "@gridlens/core";
import { buffered } from "./sources.ts";
import { Tree, type TreeFiles, treeVolume } from "./tree.ts";

/** What is used of a browser's `Blob`. */
export interface BrowserBlob {
  readonly size: number;
  slice(start: number, end: number): BrowserBlob;
}

/** What is used of a browser's `File`. */
export interface BrowserFile extends BrowserBlob {
  readonly lastModified: number;
}

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: BrowserBlob): ArrayBuffer };

/** A read goes to another process, and costs about the same for one byte as for this many. */
const BLOCK_BYTES = 1 << 17;
/** A store opens its index files again for each entry, so the blocks of the last few files are kept. */
const KEPT_FILES = 8;

/** Reads a blob without waiting, which only a worker may do. */
export function blobSource(blob: BrowserBlob, path: string): ByteSource {
  const read = (offset: number, length: number): Uint8Array => {
    const reader = new FileReaderSync();
    try {
      return new Uint8Array(reader.readAsArrayBuffer(blob.slice(offset, offset + length)));
    } catch (cause) {
      const message = "the browser cannot read it; it may have changed since it was chosen, so choose it again";
      throw new GridlensError("io", message, { path, cause });
    }
  };
  return buffered({ size: blob.size, read }, BLOCK_BYTES);
}

/**
 * The files that were dropped on a page, as a volume whose top is `""`. It can be read only in a worker.
 *
 * @example
 * const volume = fileListVolume(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
 */
export function fileListVolume(files: Iterable<{ path: string; file: BrowserFile }>): Volume {
  const tree = new Tree();
  const all: BrowserFile[] = [];
  // A browser asks the disk for a file's size and time when they are first wanted, so neither is touched here.
  for (const { path, file } of files) tree.addFile(path, all.push(file) - 1);
  const recent = new Map<number, ByteSource>();
  const known: TreeFiles = {
    facts(number) {
      const { size, lastModified } = all[number] as BrowserFile;
      return { size, modified: Math.floor(lastModified / 1000) };
    },
    open(number, path) {
      const source = recent.get(number) ?? blobSource(all[number] as BrowserFile, path);
      recent.delete(number);
      recent.set(number, source);
      if (recent.size > KEPT_FILES) recent.delete(recent.keys().next().value as number);
      return { read: source.read, close() {} };
    },
  };
  return treeVolume(tree, known, "", "");
}
