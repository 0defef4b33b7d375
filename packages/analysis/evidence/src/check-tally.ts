// What a check of a source amounts to. The check and the report both conclude from this, so they say the same.

import { countOf } from "@gridlens/core";
import type { CoverageCounter, GapReason, Result } from "@gridlens/core/internal";
import type { Cache, Entry, Finding, FindingCode } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";

const UNREAD_CODES: readonly FindingCode[] = [
  "unreadable",
  "missing-file",
  "cut-file",
  "damaged-index",
  "unreadable-names",
  "unknown-version",
  "bad-checksum",
  "damaged-line",
];

const UNREAD: GapReason = { code: "unreadable", unit: "file", words: "missing, cut short or unreadable" };
/** It may be an asset whose first bytes were destroyed. */
const UNKNOWN: GapReason = {
  code: "unknown-content",
  unit: ["entry", "entries"],
  words: "of no kind that gridlens knows",
};
const NO_DATA: GapReason = { code: "no-data", unit: ["entry", "entries"], words: "whose data is not there" };

/** Counts the files that these findings say could not be read to their end. */
export function countUnreadFiles(findings: readonly Finding[], coverage: CoverageCounter): void {
  const files = new Set(findings.filter(({ code }) => UNREAD_CODES.includes(code)).map(({ path }) => path));
  coverage.addUnexamined(UNREAD, files.size);
}

/** The totals of a check. */
export interface CheckTotals {
  /** The entries that could be judged. */
  entries: number;
  /** The entries that an index lists, but whose data is not there to check. */
  withoutData: number;
  errors: number;
  warnings: number;
}

export class CheckTally {
  readonly #cache: Cache;
  readonly #totals: CheckTotals = { entries: 0, withoutData: 0, errors: 0, warnings: 0 };
  readonly #unread = new Set<string>();
  #unknown = 0;

  constructor(cache: Cache) {
    this.#cache = cache;
  }

  addEntry({ record, spans }: Entry): void {
    if (record.type === "unknown" && spans.length > 0 && !storeTypeOf(record.store).isLoose) this.#unknown++;
    this.#totals[record.state === "unknown" && spans.length === 0 ? "withoutData" : "entries"]++;
  }

  addFinding({ severity, code, path }: Finding): void {
    this.#totals[severity === "error" ? "errors" : "warnings"]++;
    if (UNREAD_CODES.includes(code)) this.#unread.add(path);
  }

  /** Fills in the coverage, and says what was done and found. Call it once, at the end. */
  conclude(coverage: CoverageCounter): Result & { details: CheckTotals } {
    const cache = this.#cache;
    // A loose file of no known kind is listed as an entry, but there is nothing in it to check.
    const unjudged = cache.unrecognized();
    // Each body without an owner is among the findings.
    const passed = [...cache.passedOver().filter(({ reason }) => reason !== "orphan-body"), ...unjudged];
    const unread = new Set(passed.map(({ path }) => path));
    const others = cache.sideFiles.filter(({ path }) => !unread.has(path)).length;
    const details = { ...this.#totals, entries: this.#totals.entries - unjudged.length };
    const { entries, withoutData, errors, warnings } = details;
    coverage.addFull(cache.isBarren() ? 0 : Math.max(1, entries + others) - this.#unknown);
    coverage.addPartial(UNKNOWN, this.#unknown);
    coverage.addUnexamined(NO_DATA, withoutData);
    coverage.addUnexamined(UNREAD, this.#unread.size);
    // A file of no known kind may be an asset whose first bytes were destroyed.
    coverage.addPassedOver(passed, ["unrecognized"]);
    const beside = others > 0 ? ` and ${countOf(others, "other file")}` : "";
    return {
      question: "faults",
      did: `Checked ${countOf(entries, "entry", "entries")}${beside}`,
      found: errors + warnings > 0 ? `${countOf(errors, "error")}, ${countOf(warnings, "warning")}` : null,
      details,
    };
  }
}
