import { type CarvedRange, carveAssets } from "@gridlens/assets";
import type { PassedOver, Volume, VolumeFile } from "@gridlens/core";
import { otherPacking } from "@gridlens/volumes/internal";
import { type Finding, finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import { changedFile } from "../../source-change.ts";
import type { Entry, RecoverOptions, Store } from "../../store.ts";
import { Turns } from "../../turns.ts";
import { carvedEntry } from "../carved.ts";

const MAY_BE_MIXED =
  "its file may be live or deleted; if it was not stored in one piece, this holds blocks of another file";
const USE_A_FILE_SYSTEM_TOOL =
  "carving cannot find its body; a file-system tool such as The Sleuth Kit recovers the cache's files with their names, and so recovers more";

/** Any file as bytes without structure: a disk image, unallocated space, a page file. It has only what is carved. */
export class RawStore implements Store {
  readonly kind = "raw" as const;
  readonly layout: string = "raw image";
  readonly timeMeans: string = "nothing: what is carved has no time";
  readonly root = null;
  readonly count = 0;
  readonly findings: Finding[] = [];
  /** Hashing a disk would take several times as long as carving it, and the tool that imaged it has done that. */
  readonly indexFiles: string[] = [];
  readonly path: string;
  readonly ownPaths: string[];
  readonly #volume: Volume;
  readonly #opened: { size: number; modified: number };

  constructor(volume: Volume, path: string) {
    this.path = path;
    this.ownPaths = [path];
    this.#volume = volume;
    const { packing, ...opened } = withFile(volume, path, (file) => {
      return { size: file.size, modified: file.modified, packing: otherPacking(file.read(0, 8)) };
    });
    this.#opened = opened;
    if (packing === null) return;
    const message = `it is packed as ${packing}, and what is compressed cannot be carved; unpack it with another program first`;
    this.findings.push(finding("packed-image", message, path));
  }

  entries(): Entry[] {
    return [];
  }

  async entry(): Promise<null> {
    return null;
  }

  async *recover({ onProgress }: RecoverOptions): AsyncGenerator<Entry> {
    const file = this.#volume.open(this.path);
    const turns = new Turns();
    const inMegabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20);
    try {
      for (const range of carveAssets(file, { pauses: true })) {
        if (range.length > 0) yield this.#entryOf(file, range);
        if (!turns.isOver()) continue;
        onProgress?.(inMegabytes(range.offset), inMegabytes(file.size));
        await turns.next();
      }
    } finally {
      file.close();
    }
  }

  changes(): Finding[] {
    const now = this.#volume.stat(this.path);
    return now?.size === this.#opened.size && now.modified === this.#opened.modified ? [] : [changedFile(this.path)];
  }

  #entryOf(file: VolumeFile, range: CarvedRange): Entry {
    const entry = carvedEntry({ store: this.kind, state: "unknown" }, this.#volume, file, range);
    entry.record.warnings.push(range.head ? USE_A_FILE_SYSTEM_TOOL : MAY_BE_MIXED);
    return entry;
  }

  passedOver(): PassedOver[] {
    return [{ path: this.path, reason: "no-index" }];
  }
}
