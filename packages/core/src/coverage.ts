import { PASS_REASONS, type PassedOver, type PassReason } from "./passed-over.ts";
import { countOf } from "./quantities.ts";

/** Some things that were examined only in part, or not at all, for one reason. */
export interface Gap {
  extent: "partial" | "none";
  /** A stable code, such as `unreadable` or `other-packing`. */
  reason: string;
  count: number;
  /** The count and the reason in words: "3 files that could not be read". */
  description: string;
  /** Whether examining them could change the answer. A viewer's own log cannot change the result of a search for a picture. */
  matters: boolean;
}

/** What an answer rests on. */
export interface Coverage {
  /** How many things were examined in full. */
  full: number;
  /** How many were examined only in part. */
  partial: number;
  /** How many were not examined at all. */
  none: number;
  /** The reasons behind `partial` and `none`. */
  gaps: Gap[];
}

/** A reason for a gap, with the words that describe it. */
export interface GapReason {
  code: string;
  /** What is counted, and its plural where that is not made with an s. */
  unit: string | readonly [one: string, many: string];
  /** The words that follow the count: "that could not be read". */
  words: string;
  /** Set this to `false` where the gap cannot change the answer. */
  matters?: boolean;
}

/** These files may hold anything, so no answer that leaves them out is complete. */
const MAY_HOLD_ANYTHING: readonly PassReason[] = ["other-packing", "too-deep", "no-index", "no-data"];

/** Counts what a job examines while it works. */
export class CoverageCounter {
  /** The files that were not examined, each with its reason. */
  readonly passedOver: PassedOver[] = [];
  #full = 0;
  readonly #gaps = new Map<string, { extent: Gap["extent"]; reason: GapReason; count: number }>();

  addFull(count = 1): void {
    this.#full += count;
  }

  addPartial(reason: GapReason, count = 1): void {
    this.#addGap("partial", reason, count);
  }

  addUnexamined(reason: GapReason, count = 1): void {
    this.#addGap("none", reason, count);
  }

  /** `alsoMatter` names the reasons that could change this job's answer, beyond those that could change any answer. */
  addPassedOver(files: Iterable<PassedOver>, alsoMatter: readonly PassReason[] = []): void {
    for (const file of files) {
      const { reason } = file;
      const matters = MAY_HOLD_ANYTHING.includes(reason) || alsoMatter.includes(reason);
      this.passedOver.push(file);
      this.addUnexamined({ code: reason, unit: "file", words: PASS_REASONS[reason], matters });
    }
  }

  /** The counts so far, as plain data. */
  total(): Coverage {
    const gaps = [...this.#gaps.values()].map(({ extent, reason: { code, unit, words, matters = true }, count }) => {
      const counted = typeof unit === "string" ? countOf(count, unit) : countOf(count, ...unit);
      return { extent, reason: code, count, description: `${counted} ${words}`, matters };
    });
    const sumOf = (extent: Gap["extent"]): number =>
      gaps.reduce((sum, gap) => sum + (gap.extent === extent ? gap.count : 0), 0);
    return { full: this.#full, partial: sumOf("partial"), none: sumOf("none"), gaps };
  }

  #addGap(extent: Gap["extent"], reason: GapReason, count: number): void {
    if (count === 0) return;
    const key = `${extent} ${reason.code} ${reason.matters ?? true}`;
    const gap = this.#gaps.get(key);
    if (gap) gap.count += count;
    else this.#gaps.set(key, { extent, reason, count });
  }
}
