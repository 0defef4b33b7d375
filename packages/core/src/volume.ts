import type { ByteSource } from "./byte-source.ts";

/** `other` is a device, a pipe, or a link that a volume does not follow. */
export type FileKind = "file" | "folder" | "other";

export interface FileFacts {
  kind: FileKind;
  size: number;
  /** In Unix seconds. 0 where it is not known. */
  modified: number;
}

/** What a folder holds. A `link` is whatever `stat` says of its path. */
export interface FolderChild {
  name: string;
  kind: FileKind | "link";
}

/** A file that is open for reading, in parts. */
export interface VolumeFile extends ByteSource {
  readonly path: string;
  /** In Unix seconds. 0 where it is not known. */
  readonly modified: number;
  /** Fills `buffer` from `offset`, and gives the part that was filled. For files where that is cheaper than `read`. */
  readInto?(buffer: Uint8Array, offset: number): Uint8Array;
  close(): void;
}

/**
 * A read-only tree of files: the disk, a zip, a tar, or the files dropped on a page. Its paths are those that people
 * are shown, so a member of a zip is `cache.zip/texturecache/texture.entries`. A failure is a `GridlensError` that
 * names its path.
 */
export interface Volume {
  /** The path of a child. With an empty name, the text that the paths of all its children start with. */
  join(folder: string, name: string): string;
  /** The folder that a path lies in. The top is its own parent. */
  parentOf(path: string): string;
  /** The last name of a path, however it is spelled: of `.` too. */
  nameOf(path: string): string;
  /** The children of a folder, in no order. */
  list(folder: string): FolderChild[];
  /** `null` where there is no such path. */
  stat(path: string): FileFacts | null;
  open(path: string): VolumeFile;
  /** The same text for every path that leads to one place. A volume without links has no need of it. */
  realPath?(path: string): string;
}
