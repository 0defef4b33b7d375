import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { findUuid } from "@gridlens/core";
import { compareText } from "@gridlens/files";

const DIGITS = [..."0123456789abcdef"];

/** The files that hold each texture past its slot: `<first digit>/<uuid>.texture`. */
export class Bodies {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = join(folder, sep);
  }

  pathOf(uuid: string): string {
    return `${this.folder}${uuid[0]}${sep}${uuid}.texture`;
  }

  /** `null` where there is no such file, or it cannot be reached. */
  sizeOf(uuid: string): number | null {
    try {
      const stats = statSync(this.pathOf(uuid), { throwIfNoEntry: false });
      return stats?.isFile() ? stats.size : null;
    } catch {
      return null;
    }
  }

  /** Every body file, whether or not an entry owns it. */
  *all(): Generator<{ uuid: string; path: string }> {
    for (const digit of DIGITS) {
      const folder = join(this.folder, digit);
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) continue;
      for (const name of readdirSync(folder).sort(compareText)) {
        const uuid = /\.texture$/i.test(name) ? findUuid(name) : null;
        if (uuid) yield { uuid, path: join(folder, name) };
      }
    }
  }
}
