import { checkLimit, type Volume, withPath } from "@gridlens/core";
import type { Checksums, Container, Member, MountedVolume, Unpacking } from "./container.ts";
import { faultsOf, naming } from "./faults.ts";
import { SharedFile } from "./sources.ts";
import { Table } from "./table.ts";
import { OTHER, Tree, type TreeFiles, treeVolume } from "./tree.ts";
import {
  checkReadable,
  checksumFault,
  heldContent,
  spilledContent,
  storedContent,
  wholeContent,
  type ZipContent,
  type ZipPlace,
} from "./zip-content.ts";
import { zipEntries } from "./zip-entries.ts";
import { contentOffset, METHODS, timeOf } from "./zip-headers.ts";

/** A deflated member up to this size is unpacked in memory. */
const HELD_BYTES = 2 << 20;
/** How many unpacked members are kept of each sort, since a store opens its index files again for each entry. */
const KEPT = 8;

/** The members that were read last. A file that is still open unpacks its member anew if that has been dropped. */
class Recent {
  readonly #contents = new Map<number, ZipContent>();

  get(header: number, unpack: () => ZipContent): ZipContent {
    const content = this.#contents.get(header) ?? unpack();
    this.#contents.delete(header);
    this.#contents.set(header, content);
    this.keep(KEPT);
    return content;
  }

  keep(count: number): void {
    if (this.#contents.size <= count) return;
    for (const [header, content] of [...this.#contents].slice(0, this.#contents.size - count)) {
      content.close?.();
      this.#contents.delete(header);
    }
  }
}

function refuseIfWrong(isRight: boolean): void {
  if (!isRight) throw checksumFault();
}

export class ZipContainer implements Container {
  readonly format = "zip" as const;
  readonly path: string;
  readonly #prefix: string;
  readonly #file: SharedFile;
  readonly #unpacking: Unpacking;
  readonly #held = new Recent();
  readonly #spilled = new Recent();
  /** Whether each member that has been read whole has the right checksum, by the offset of its header. */
  readonly #isRight = new Map<number, boolean>();
  readonly #wrongPaths = new Set<string>();
  #volume: MountedVolume | null = null;

  constructor(outer: Volume, path: string, unpacking: Unpacking) {
    this.path = path;
    this.#prefix = outer.join(path, "");
    this.#file = new SharedFile(outer, path);
    this.#unpacking = unpacking;
  }

  *members(): Generator<Member> {
    const file = this.#file;
    const leave = file.use();
    try {
      for (const entry of zipEntries(file, this.#unpacking)) {
        const { name, kind, header, size } = entry;
        if (kind !== "file") continue;
        const read = (): Uint8Array =>
          naming(this.#prefix + name.replace(/[/\\]/g, this.#prefix.slice(-1)), () => {
            checkReadable(entry);
            checkLimit("fileBytes", size, "bytes");
            return file.while(() => wholeContent(file, entry, this.#unpacking, refuseIfWrong));
          });
        yield {
          name,
          offset: contentOffset(file, header) ?? header,
          size,
          modified: timeOf(entry, this.#unpacking),
          read,
        };
      }
    } catch (error) {
      throw withPath(error, this.path);
    } finally {
      leave();
    }
  }

  volume(): MountedVolume {
    this.#volume ??= this.#file.while(() => this.#mount());
    return this.#volume;
  }

  close(): void {
    this.#held.keep(0);
    this.#spilled.keep(0);
  }

  #mount(): MountedVolume {
    const tree = new Tree();
    const table = new Table(["header", "flags", "method", "crc", "packedSize", "size", "modified"]);
    let hasLocalTimes = false;
    const faults = faultsOf(this.path, () => {
      for (const entry of zipEntries(this.#file, this.#unpacking)) {
        hasLocalTimes ||= entry.kind === "file" && entry.isLocalTime && !this.#unpacking.zipZone;
        entry.modified = timeOf(entry, this.#unpacking);
        if (entry.kind === "folder") tree.addFolder(entry.name);
        else tree.addFile(entry.name, entry.kind === "file" ? table.add(entry) : OTHER);
      }
    });
    const volumeOf = (isStrict: boolean): Volume => {
      const files: TreeFiles = {
        facts: (file) => table.get(file),
        open: (file, path) => this.#open(table.get(file), path, isStrict),
      };
      return treeVolume(tree, files, this.path, this.#prefix);
    };
    const checksums: Checksums = {
      get tolerant() {
        return tolerant;
      },
      wrong: this.#wrongPaths,
      isChecked: (path) => {
        const file = tree.find(path.slice(this.#prefix.length));
        return typeof file === "number" && file !== OTHER && this.#isRight.has(table.get(file).header);
      },
    };
    const tolerant: MountedVolume = { ...volumeOf(false), faults, checksums, hasLocalTimes };
    return { ...tolerant, ...volumeOf(true) };
  }

  #open(place: ZipPlace, path: string, isStrict: boolean): ReturnType<TreeFiles["open"]> {
    naming(path, () => checkReadable(place));
    const onChecked = (isRight: boolean): void => {
      this.#isRight.set(place.header, isRight);
      if (!isRight) this.#wrongPaths.add(path);
    };
    const from = [this.#file, place, this.#unpacking, onChecked] as const;
    const isHeld = place.method !== METHODS.stored && place.size <= HELD_BYTES;
    let own: ZipContent | undefined;
    const content = (): ZipContent => {
      if (place.method === METHODS.stored) own ??= storedContent(...from);
      else if (isHeld) own ??= this.#held.get(place.header, () => heldContent(...from));
      return own ?? this.#spilled.get(place.header, () => spilledContent(...from));
    };
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = content().read(offset, length);
      // What lies before the end of a large member stays readable, as it would on a disk.
      if (isStrict && (isHeld || offset + length === place.size))
        refuseIfWrong(this.#isRight.get(place.header) ?? true);
      return bytes;
    };
    return {
      read(offset, length) {
        const wanted = Math.min(length, place.size - offset);
        return wanted > 0 ? naming(path, () => read(offset, wanted)) : new Uint8Array();
      },
      close: this.#file.use(),
    };
  }
}
