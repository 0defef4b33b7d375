import type { TextureSummary } from "@gridlens/j2c";
import type { Entry, EntryState, StoreKind } from "@gridlens/stores";
import { type Area, WHOLE } from "./parts/area.ts";
import type { MatchKind, Shared } from "./parts/shared.ts";
import type { Transform } from "./probe.ts";
import type { Evidence, Verdict } from "./verdict.ts";

/** A confirmed copy of a query. */
export interface MatchRecord {
  query: string;
  /** For a loose file, the UUID in its name, if any. */
  uuid: string | null;
  /** Where the copy is a file of its own. */
  path?: string;
  /** How alike the two are, up to 1. It is no probability. */
  score: number;
  transform: Transform;
  /** What was done to the picture. Every search gives this field and the next three. */
  kind?: MatchKind;
  /** Where the shared part lies in the query. */
  inQuery?: Area;
  /** Where it lies in what was found. */
  inFound?: Area;
  /** How many uploaders have the shared part, where that is three or more, as with a public template. Else `null`. */
  commonTo?: number | null;
  /** Where the texture is used, in words, if the source has objects or items that refer to it. */
  usedBy?: string[];
  evidence: Evidence;
  /** Too little of the texture is held to be sure: `evidence` is `thumbnail`. */
  weak: boolean;
  /** Whether the stamp names one of the agents given as `mine`. `null` without those, or without an uploader. */
  mine: boolean | null;
  store: StoreKind;
  slot: number | null;
  state: EntryState;
  uploaderName: string | null;
  /** `null` for an image file. */
  texture: TextureSummary | null;
}

export interface Hit {
  record: MatchRecord;
  entry: Entry;
}

/** To be shown wherever hits are. */
export const STAMP_CAUTION =
  "A stamp is a claim, not proof: it is unsigned text that anyone can edit, and it travels with copies of a file.";

export function hitOf(query: string, entry: Entry, verdict: Verdict & Partial<Shared>, mine: readonly string[]): Hit {
  const { uuid, path, store, slot, state, uploaderName = null, texture } = entry.record;
  const uploader = texture?.stamp?.uploader;
  const record: MatchRecord = {
    query,
    uuid,
    ...(path !== undefined && { path }),
    score: Math.round(verdict.score * 1000) / 1000,
    transform: verdict.transform,
    kind: verdict.kind ?? "copy",
    inQuery: verdict.inQuery ?? { ...WHOLE },
    inFound: verdict.inFound ?? { ...WHOLE },
    commonTo: null,
    evidence: verdict.evidence,
    weak: verdict.evidence === "thumbnail",
    mine: uploader && mine.length > 0 ? mine.includes(uploader) : null,
    store,
    slot,
    state,
    uploaderName,
    texture,
  };
  return { record, entry };
}
