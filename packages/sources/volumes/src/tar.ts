import { checkLimit, hasText, type Volume, withPath } from "@gridlens/core";
import type { Container, Member, MountedVolume, Unpacking } from "./container.ts";
import { faultsOf, naming } from "./faults.ts";
import { Inflation, readingForward, Spill } from "./inflation.ts";
import { buffered, SharedFile } from "./sources.ts";
import { Table } from "./table.ts";
import { type TarStream, tarEntries } from "./tar-entries.ts";
import { readSparse, type SparseMap } from "./tar-sparse.ts";
import { OTHER, Tree, type TreeFiles, treeVolume } from "./tree.ts";

export const GZIP_SIGNATURE = "\x1f\x8b\x08";
/** Enough for a few small members with their headers, and little to waste before a large one. */
const BLOCK_BYTES = 1 << 14;

function streamOf(read: TarStream["read"], inflation?: Inflation): TarStream {
  return { read, damage: () => inflation?.damage, isCut: () => inflation?.isGzipCut() ?? false };
}

export class TarContainer implements Container {
  readonly format = "tar" as const;
  readonly path: string;
  readonly #prefix: string;
  readonly #file: SharedFile;
  readonly #unpacking: Unpacking;
  #spill: Spill | null = null;
  #volume: MountedVolume | null = null;

  constructor(outer: Volume, path: string, unpacking: Unpacking) {
    this.path = path;
    this.#prefix = outer.join(path, "");
    this.#file = new SharedFile(outer, path);
    this.#unpacking = unpacking;
  }

  *members(): Generator<Member> {
    const leave = this.#file.use();
    let inflation: Inflation | undefined;
    try {
      if (this.#isGzipped()) inflation = new Inflation(this.#file, "gzip", this.#unpacking);
      const tar = inflation ? streamOf(readingForward(inflation), inflation) : this.#plain();
      for (const { name, kind, offset, size: stored, modified, sparse } of tarEntries(tar)) {
        if (kind !== "file") continue;
        const size = sparse?.size ?? stored;
        let bytes: Uint8Array | undefined;
        const read = (): Uint8Array => {
          checkLimit("fileBytes", size, "bytes");
          bytes ??= this.#file.while(() =>
            sparse
              ? readSparse(sparse, (at, length) => tar.read(offset + at, length), 0, size)
              : tar.read(offset, size),
          );
          return bytes;
        };
        yield { name, offset, size, modified, read: () => naming(this.path, read) };
      }
    } catch (error) {
      throw withPath(error, this.path);
    } finally {
      inflation?.close();
      leave();
    }
  }

  volume(): MountedVolume {
    this.#volume ??= this.#file.while(() => this.#mount());
    return this.#volume;
  }

  close(): void {
    this.#spill?.close();
    this.#spill = null;
  }

  #isGzipped(): boolean {
    return hasText(this.#file.read(0, GZIP_SIGNATURE.length), GZIP_SIGNATURE);
  }

  #plain(): TarStream {
    return streamOf(buffered(this.#file, BLOCK_BYTES).read);
  }

  #spilled(): Spill {
    this.#spill ??= new Spill(new Inflation(this.#file, "gzip", this.#unpacking), this.#unpacking.scratch());
    return this.#spill;
  }

  #mount(): MountedVolume {
    const spill = this.#isGzipped() ? this.#spilled() : null;
    const tar = spill ? streamOf(spill.read.bind(spill), spill.inflation) : this.#plain();
    const tree = new Tree();
    const table = new Table(["offset", "size", "modified"]);
    const maps = new Map<number, SparseMap>();
    const faults = faultsOf(this.path, () => {
      for (const { name, kind, target, offset, size, modified, sparse } of tarEntries(tar)) {
        if (kind === "folder") tree.addFolder(name);
        else if (kind === "file") {
          // The member in which a tar is cut is a file of what is left.
          const end = spill ? spill.reach(offset + size) : Math.min(offset + size, this.#file.size);
          const file = table.add({ offset, size: Math.max(0, end - offset), modified });
          if (sparse) maps.set(file, sparse);
          tree.addFile(name, file);
        } else {
          const linked = kind === "hard-link" && tree.find(target);
          tree.addFile(name, typeof linked === "number" ? linked : OTHER);
        }
      }
    });
    const gzipped = spill !== null;
    const files: TreeFiles = {
      facts(file) {
        const { size, modified } = table.get(file);
        return { size: maps.get(file)?.size ?? size, modified };
      },
      open: (file) => {
        const { offset: start, size } = table.get(file);
        const read = (offset: number, length: number): Uint8Array =>
          (gzipped ? this.#spilled() : this.#file).read(start + offset, Math.max(0, Math.min(length, size - offset)));
        const map = maps.get(file);
        return {
          read: map ? (offset, length) => readSparse(map, read, offset, length) : read,
          close: this.#file.use(),
        };
      },
    };
    return { ...treeVolume(tree, files, this.path, this.#prefix), faults };
  }
}
