import { compareText, formatTime } from "@gridlens/core";
import { ENTRY_STATES, type EntryRecord } from "./record.ts";
import type { Zone } from "./zone.ts";

/** The entries that share a key, and the bytes that they hold. */
export interface Share {
  key: string;
  count: number;
  bytes: number;
}

export interface UploaderShare {
  uuid: string;
  name: string | null;
  count: number;
  bytes: number;
}

/** What a set of entries adds up to. */
export interface Totals {
  entries: number;
  bytes: number;
  /** The earliest and the latest `time`. */
  firstTime: string | null;
  lastTime: string | null;
  byType: Share[];
  byState: Share[];
  /** By the bytes held. */
  bySize: Share[];
  /** Textures by `1024x512`, the commonest first. */
  byDimensions: Share[];
  /** Textures that have a stamp. */
  stamped: number;
  uploaderCount: number;
  topUploaders: UploaderShare[];
  /** By the stamp's date. */
  uploadsByYear: Share[];
  /** By `time`, in UTC unless a zone was asked for: the 24 hours from `00`, and each day that has any entry. */
  activityByHour: Share[];
  activityByDay: Share[];
}

const SIZE_CLASSES: [below: number, key: string][] = [
  [1 << 10, "under 1 KB"],
  [10 << 10, "1 to 10 KB"],
  [100 << 10, "10 to 100 KB"],
  [1 << 20, "100 KB to 1 MB"],
  [Number.POSITIVE_INFINITY, "1 MB and over"],
];
const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, "0"));

function clockTime(time: string, zone: Zone): string {
  const seconds = Date.parse(time) / 1000;
  return formatTime(seconds + zone.offsetAt(seconds));
}

class Shares {
  readonly #byKey = new Map<string, Share>();

  add(key: string | null | undefined, bytes: number): void {
    if (!key) return;
    const share = this.#byKey.get(key) ?? { key, count: 0, bytes: 0 };
    if (share.count++ === 0) this.#byKey.set(key, share);
    share.bytes += bytes;
  }

  byKey(): Share[] {
    return [...this.#byKey.values()].sort((a, b) => compareText(a.key, b.key));
  }

  byCount(): Share[] {
    return this.byKey().sort((a, b) => b.count - a.count);
  }

  of(keys: readonly string[]): Share[] {
    return keys.map((key) => this.#byKey.get(key) ?? { key, count: 0, bytes: 0 });
  }
}

/** Adds up records as they stream by. */
export class Tally {
  #entries = 0;
  #bytes = 0;
  #stamped = 0;
  #first: string | null = null;
  #last: string | null = null;
  readonly #types = new Shares();
  readonly #states = new Shares();
  readonly #sizes = new Shares();
  readonly #dimensions = new Shares();
  readonly #uploaders = new Shares();
  readonly #years = new Shares();
  readonly #hours = new Shares();
  readonly #days = new Shares();
  readonly #zone: Zone | undefined;

  /** `zone` is that of the hours and days. */
  constructor(zone?: Zone) {
    this.#zone = zone;
  }

  add({ type, state, bytes, time, texture }: EntryRecord): void {
    this.#entries++;
    this.#bytes += bytes;
    this.#types.add(type, bytes);
    this.#states.add(state, bytes);
    this.#sizes.add(SIZE_CLASSES.find(([below]) => bytes < below)?.[1], bytes);
    this.#dimensions.add(texture && `${texture.width}x${texture.height}`, bytes);
    if (texture?.stamp) this.#stamped++;
    this.#uploaders.add(texture?.stamp?.uploader, bytes);
    this.#years.add(texture?.stamp?.uploadedAt?.slice(0, 4), bytes);
    if (time === null) return;
    const clock = this.#zone ? clockTime(time, this.#zone) : time;
    this.#hours.add(clock.slice(11, 13), bytes);
    this.#days.add(clock.slice(0, 10), bytes);
    if (this.#first === null || time < this.#first) this.#first = time;
    if (this.#last === null || time > this.#last) this.#last = time;
  }

  /** `top` is how many uploaders and dimensions to name. */
  totals(names: ReadonlyMap<string, string>, top: number): Totals {
    const uploaders = this.#uploaders.byCount();
    const held = ({ count }: Share): boolean => count > 0;
    return {
      entries: this.#entries,
      bytes: this.#bytes,
      firstTime: this.#first,
      lastTime: this.#last,
      byType: this.#types.byCount(),
      byState: this.#states.of(ENTRY_STATES).filter(held),
      bySize: this.#sizes.of(SIZE_CLASSES.map(([, key]) => key)).filter(held),
      byDimensions: this.#dimensions.byCount().slice(0, top),
      stamped: this.#stamped,
      uploaderCount: uploaders.length,
      topUploaders: uploaders
        .slice(0, top)
        .map(({ key, count, bytes }) => ({ uuid: key, name: names.get(key) ?? null, count, bytes })),
      uploadsByYear: this.#years.byKey(),
      activityByHour: this.#hours.of(HOURS),
      activityByDay: this.#days.byKey(),
    };
  }
}
