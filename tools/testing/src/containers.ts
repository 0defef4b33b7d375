// Zips and tars from writers that share no code with gridlens's readers.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { type Zippable, zipSync } from "fflate";
import { Header, Pax } from "tar";

export interface PackOptions {
  /** Gives the name that a path is packed under, such as its upper case, or the same below a folder. */
  rename?: (path: string) => string;
  /** Packs the files in the opposite order of their names. */
  reverse?: boolean;
}

/** The files to pack: a folder's, or those given by their paths. */
export type Packable = string | Record<string, Uint8Array | string>;

function filesOf(files: Packable, { rename = (path) => path, reverse }: PackOptions) {
  const all =
    typeof files === "string"
      ? readdirSync(files, { recursive: true, encoding: "utf8" })
          .sort()
          .map((name) => ({ name: name.replaceAll(sep, "/"), path: join(files, name) }))
          .filter(({ path }) => statSync(path).isFile())
          .map(({ name, path }) => ({ name, bytes: readFileSync(path), mtime: statSync(path).mtime }))
      : Object.entries(files).map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes), mtime: new Date(1.7e12) }));
  return (reverse ? all.reverse() : all).map((file) => ({
    ...file,
    name: rename(file.name),
    seconds: Math.floor(file.mtime.getTime() / 1000),
  }));
}

/** A zip without members for folders, with exact times. */
export function zipOf(
  files: Packable,
  options: PackOptions & { stored?: boolean; backslashes?: boolean } = {},
): Buffer {
  const members: Zippable = {};
  for (const { name, bytes, seconds } of filesOf(files, options)) {
    const timestamp = Buffer.from([1, 0, 0, 0, 0]);
    timestamp.writeUInt32LE(seconds, 1);
    const settings = { level: options.stored ? 0 : 1, mtime: new Date(2020, 0), extra: { 21589: timestamp } } as const;
    members[options.backslashes ? name.replaceAll("/", "\\") : name] = [bytes, settings];
  }
  return Buffer.from(zipSync(members));
}

/** A tar without members for folders: ustar, with pax records where a name needs them. */
export function tarOf(files: Packable, options: PackOptions & { gzip?: boolean } = {}): Buffer {
  const blocks = filesOf(files, options).flatMap(({ name: path, bytes, seconds }) => {
    const header = new Header({ path, type: "File", mode: 0o644, size: bytes.length, mtime: new Date(seconds * 1000) });
    const block = Buffer.alloc(512);
    const pax = header.encode(block) ? [new Pax({ path }).encode()] : [];
    return [...pax, block, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  const tar = Buffer.concat([...blocks, Buffer.alloc(1024)]);
  return options.gzip ? gzipSync(tar, { level: 1 }) : tar;
}
