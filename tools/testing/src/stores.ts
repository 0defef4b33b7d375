// Builds VFS pairs and archives, for fixtures, tests and benchmarks. Nothing here uses the code that reads them.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

export interface MadeAsset {
  uuid: string;
  typeId: number;
  bytes: Uint8Array;
  /** Zeroes the record and leaves the payload, as a viewer does. */
  deleted?: boolean;
  time?: number;
  /** Values that the record states in place of the true ones. */
  stated?: { offset?: number; reserved?: number; size?: number };
}

/** The two files of a VFS. Reservations round up to 1024 bytes, except for textures. */
export function makeVfs(assets: MadeAsset[]): { index: Buffer; data: Buffer; offsets: number[] } {
  const index = Buffer.alloc(34 * assets.length);
  const offsets: number[] = [];
  let offset = 0;
  const blocks = assets.map(({ uuid, typeId, bytes, deleted, time = 1_278_000_000, stated }, slot) => {
    const reserved = typeId === 0 ? bytes.length : Math.ceil(bytes.length / 1024) * 1024;
    const record = deleted ? Buffer.alloc(34) : index.subarray(34 * slot);
    record.writeUInt32LE(stated?.offset ?? offset, 0);
    record.writeInt32LE(stated?.reserved ?? reserved, 4);
    record.writeUInt32LE(time, 8);
    record.write(uuid.replaceAll("-", ""), 12, "hex");
    record.writeInt16LE(typeId, 28);
    record.writeInt32LE(stated?.size ?? bytes.length, 30);
    offsets.push(offset);
    offset += reserved;
    return Buffer.concat([bytes], reserved);
  });
  return { index, data: Buffer.concat(blocks), offsets };
}

/** A member of a tar in the oldest form, which OpenSimulator writes, with GNU's extension for long names. */
export function tarMember(name: string, bytes: Uint8Array, size: number = bytes.length, type = "0"): Buffer {
  const header = Buffer.alloc(512);
  header.write(name, 0, 100);
  header.write(
    `0000644\x000000000\x000000000\0${size.toString(8).padStart(11, "0")}\0${(1_500_000_000).toString(8)}\0        ${type}`,
    100,
  );
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte, 0)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  const longName =
    Buffer.byteLength(name) > 100 ? [tarMember("././@LongLink", Buffer.from(`${name}\0`), undefined, "L")] : [];
  return Buffer.concat([...longName, header, Buffer.concat([bytes], Math.ceil(bytes.length / 512) * 512)]);
}

/** An OAR or an IAR of these members, after its `archive.xml`. */
export function makeArchive(members: Record<string, Uint8Array>): Buffer {
  const all = { "archive.xml": Buffer.from('<archive major_version="1" minor_version="0" />'), ...members };
  return gzipSync(
    Buffer.concat([...Object.entries(all).map(([name, bytes]) => tarMember(name, bytes)), Buffer.alloc(1024)]),
  );
}

/** Writes files by their paths below `folder`, and gives the folder. */
export function writeTree(folder: string, files: Record<string, Uint8Array | string>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
