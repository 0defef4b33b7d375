import type { Entry } from "@gridlens/stores";
import { type Hit, hitOf } from "./hit.ts";
import { findPart, type Part, Views } from "./parts/compare.ts";
import { bestPlacement } from "./parts/placement.ts";
import { commonTo, liesInPlace, mapOf, sharedOf } from "./parts/shared.ts";
import { SpotIndex } from "./parts/spot-index.ts";
import { TRANSFORMS } from "./probe.ts";
import type { Query } from "./query.ts";
import { Shortlist } from "./shortlist.ts";
import { lengthOf, type Signature } from "./signature.ts";
import { evidenceOf, judge, OVERLAP_THRESHOLD, PART_THRESHOLD, scoreOf, THRESHOLDS } from "./verdict.ts";

interface Terms {
  limit: number;
  mine: readonly string[];
  minScore: number | undefined;
  parts: boolean;
}

interface Find extends Hit {
  /** Where in the query it agrees. */
  map: Float32Array;
}

/** Candidates that are looked at closely beyond those that can be shown. */
const SPARE_CANDIDATES = { whole: 28, parts: 60 };
/** One close pair of spots makes a candidate, where there are few better ones. */
const FEWEST_VOTES = 6;
/** From these up, a candidate is worth a look before the search ends. */
const PROMISING = { whole: 0.85, votes: 40 };
/** A picture that is this alike as a whole may be a copy under a watermark. */
const WORTH_ALIGNING = 0.4;

/** The search for one query: its candidates as wholes and by their spots, and the hits among them. */
export class QuerySearch {
  readonly query: Query;
  readonly #terms: Terms;
  readonly #wholes: Shortlist;
  readonly #parts: Shortlist;
  readonly #index: SpotIndex | undefined;
  /** The entries whose spots bear out a placement. */
  readonly #voted = new WeakSet<Entry>();
  readonly #examined = new WeakMap<Entry, Find | undefined>();
  #earlyLooks = 0;

  constructor(query: Query, terms: Terms) {
    this.query = query;
    this.#terms = terms;
    this.#wholes = new Shortlist(terms.limit + SPARE_CANDIDATES.whole);
    this.#parts = new Shortlist(terms.limit + SPARE_CANDIDATES.parts);
    const { picture } = query.probes;
    this.#index = terms.parts && picture && !query.tooPlain ? new SpotIndex(picture) : undefined;
  }

  #coarseScore(fingerprint: Signature): number {
    return scoreOf(this.query.probes.coarse.compare(fingerprint), "fingerprint");
  }

  /** Whether an entry would be a candidate as a whole. */
  admits(fingerprint: Signature, slot: number): boolean {
    return this.#wholes.admits(this.#coarseScore(fingerprint), slot);
  }

  offer(entry: Entry, fingerprint: Signature): void {
    this.#wholes.offer(entry, this.#coarseScore(fingerprint));
    if (!this.#index) return;
    const least = Math.max(FEWEST_VOTES, this.#parts.floor);
    const pairs = this.#index.pairsWith(fingerprint.subarray(lengthOf(fingerprint)), least);
    const votes = bestPlacement(pairs, least)?.votes ?? 0;
    if (votes < least) return;
    this.#voted.add(entry);
    this.#parts.offer(entry, votes);
  }

  #new(...entries: Entry[]): Entry[] {
    return [...new Set(entries)].filter((entry) => !this.#examined.has(entry));
  }

  /** Candidates to look at while the search goes on. In all they are no more than can be shown. */
  promising(): Entry[] {
    const entries = this.#new(...this.#wholes.from(PROMISING.whole), ...this.#parts.from(PROMISING.votes));
    const taken = entries.slice(0, this.#terms.limit - this.#earlyLooks);
    this.#earlyLooks += taken.length;
    return taken;
  }

  unexamined(): Entry[] {
    return this.#new(...this.#wholes.entries, ...this.#parts.entries);
  }

  /** Judges a candidate by its fine signatures and, where parts are sought, by its pixels. */
  examine(entry: Entry, signatures: Signature[], views: Views | undefined): Hit | undefined {
    const find = this.#judge(entry, signatures, views);
    this.#examined.set(entry, find);
    return find && { record: { ...find.record }, entry };
  }

  #judge(entry: Entry, signatures: Signature[], views: Views | undefined): Find | undefined {
    const { name, probes } = this.query;
    const { mine, minScore } = this.#terms;
    const evidence = evidenceOf(entry);
    const whole = judge(probes.fine, signatures, evidence);
    if (!whole) return undefined;
    const threshold = THRESHOLDS[evidence === "thumbnail" ? "weak" : "strong"];
    const partial = evidence !== "complete";
    const turn = whole.score >= WORTH_ALIGNING ? TRANSFORMS.indexOf(whole.transform) : undefined;
    let part: Part | undefined;
    if (views && probes.picture && this.#index && (this.#voted.has(entry) || turn !== undefined)) {
      part = findPart(new Views(probes.picture), this.#index, views, turn, partial);
    }
    if (part && part.score >= Math.min(minScore ?? 1, PART_THRESHOLD) && part.score > whole.score - 0.1) {
      const shared = sharedOf(part, partial);
      // A plain copy has the same score in both kinds of search.
      const isPlain = shared.kind === "copy" && whole.score >= threshold;
      const verdict = isPlain ? whole : { score: part.score, transform: TRANSFORMS[part.turn] ?? "none", evidence };
      const isLoose = shared.kind === "overlap" && !liesInPlace(part);
      if (verdict.score >= (minScore ?? (isLoose ? OVERLAP_THRESHOLD : 0))) {
        return { ...hitOf(name, entry, { ...verdict, ...shared }, mine), map: mapOf(part) };
      }
    }
    if (whole.score < (minScore ?? threshold)) return undefined;
    return { ...hitOf(name, entry, whole, mine), map: mapOf(undefined) };
  }

  /** The hits among the final candidates: the best first, and those that many uploaders share last. */
  outcome(): { query: Query; hits: Hit[]; more: boolean } {
    const { limit, parts } = this.#terms;
    const candidates = new Set([...this.#wholes.entries, ...this.#parts.entries]);
    const finds = [...candidates].flatMap((entry) => this.#examined.get(entry) ?? []);
    const stamped = finds.flatMap(({ record: { texture, mine }, map }) => {
      const uploader = texture?.stamp?.uploader;
      return parts && uploader && !mine ? [{ uploader, map }] : [];
    });
    for (const { record, map } of finds) record.commonTo = commonTo(map, stamped);
    finds.sort(({ record: a }, { record: b }) => (a.commonTo ?? 0) - (b.commonTo ?? 0) || b.score - a.score);
    const hits = finds.slice(0, limit).map(({ record, entry }) => ({ record, entry }));
    return { query: this.query, hits, more: finds.length > limit };
  }
}
