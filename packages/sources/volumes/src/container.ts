import type { ByteSource, GridlensError, Volume } from "@gridlens/core";

/** Room for unpacked bytes that does not count against memory: a temporary file, or a browser's blobs. */
export interface Scratch extends ByteSource {
  append(bytes: Uint8Array): void;
  close(): void;
}

/** Unpacks a stream piece by piece, without waiting. */
export interface Inflater {
  /** Gives what `piece` unpacks to. Throws where the stream is damaged. */
  push(piece: Uint8Array): Uint8Array[];
  close(): void;
}

/** What unpacking needs from the place where it runs. */
export interface Unpacking {
  scratch(): Scratch;
  inflater(format: "gzip" | "deflate-raw"): Inflater;
  /** The CRC-32 of `bytes`, going on from that of the bytes before them. */
  crc32(bytes: Uint8Array, before: number): number;
  /** The time zone of the computer that made a zip, for times that the zip gives without one. This computer's by default. */
  zipZone?: { offsetAt(time: number): number };
}

/** A file of a container, as it streams by. */
export interface Member {
  /** Its path inside the container, as the container spells it. */
  name: string;
  /** Where its content starts: in the unpacked tar, or in the zip. */
  offset: number;
  size: number;
  /** In Unix seconds. */
  modified: number;
  /** Its content, which is short where the container is cut. Call it before the stream moves on. Throws past `fileBytes`. */
  read(): Uint8Array;
}

/** What is known of the checksums of a zip. A file is checked whenever it is read from its start to its end. */
export interface Checksums {
  /** The same files, where a wrong checksum is only noted and does not stop the reading. */
  readonly tolerant: MountedVolume;
  /** The paths of the files that have proved wrong so far. */
  readonly wrong: ReadonlySet<string>;
  isChecked(path: string): boolean;
}

/** A container's files as a volume, whose top is the container's own path. */
export interface MountedVolume extends Volume {
  /** What was wrong with the container. All that could be read around it is in the volume. */
  readonly faults: readonly GridlensError[];
  /** A tar has none for its files. */
  readonly checksums?: Checksums;
  /** Whether some of its times have no zone, and none was given for them. */
  readonly hasLocalTimes?: boolean;
}

/** A zip or a tar. It holds no file open between calls, and only `volume` takes scratch room. */
export interface Container {
  readonly path: string;
  readonly format: "zip" | "tar";
  /** Streams the files in the container's order. Where it is cut or damaged, this throws after all that could be read. */
  members(): Iterable<Member>;
  /** Reads the table of contents, once. A gzipped tar cannot seek, so it is unpacked into scratch room. */
  volume(): MountedVolume;
  /** Gives up the scratch room. The container can be used again. */
  close(): void;
}
