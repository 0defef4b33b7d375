// People act on "nothing is wrong", "no difference" and "no match". Those sentences are written here and nowhere else.
import type { Coverage, Gap } from "./coverage.ts";

/**
 * - `clear`: everything that the answer depends on was examined, and nothing was found.
 * - `found`: there are findings, changes or hits.
 * - `incomplete`: nothing was found, but something that could change the answer was not examined.
 * - `nothing-examined`: there was nothing of the kind to look at.
 */
export type Verdict = "clear" | "found" | "incomplete" | "nothing-examined";

/** What is said when nothing was found: first where everything was examined, and then where it was not. */
const NOTHING_FOUND = {
  faults: ["nothing is wrong", "no fault turned up, but not everything was checked"],
  differences: ["no difference", "what was compared is the same, but not everything was compared"],
  "filtered-changes": [
    "no change passes the filters",
    "no change that was found passes the filters, but not everything was compared",
  ],
  changes: ["nothing has changed", "what was checked is unchanged, but not everything was checked"],
  matches: ["no match", "nothing turned up, but not everything could be searched"],
  listing: ["none found", "none turned up, but not everything could be read"],
  filtered: ["none passes the filters", "none that was read passes the filters, but not everything was read"],
  work: ["", "this is not everything"],
} as const;

/** What a job looks for. `work` is a job that makes something, such as an export, and finds only its own problems. */
export type Question = keyof typeof NOTHING_FOUND;

/** What a job has to say for itself once it is done. */
export interface Result {
  question: Question;
  /** What was done, as the start of a sentence: "Checked 18 entries". */
  did: string;
  /** What was found, as its end: "2 errors, 1 warning". It is `null` where nothing was. */
  found: string | null;
}

export interface Judgement {
  verdict: Verdict;
  coverage: Coverage;
  /** The verdict and what it rests on, in a sentence or two for people. */
  summary: string;
}

function verdictOf({ found }: Result, { full, partial, gaps }: Coverage): Verdict {
  if (found !== null) return "found";
  if (full + partial === 0) return "nothing-examined";
  return gaps.some(({ matters }) => matters) ? "incomplete" : "clear";
}

function describeGaps(gaps: Gap[], extent: Gap["extent"], label: string): string {
  const described = gaps.filter((gap) => gap.extent === extent).map(({ description }) => description);
  return described.length > 0 ? ` ${label}: ${described.join("; ")}.` : "";
}

/** Decides the verdict of a job, and words it. */
export function judge(result: Result, coverage: Coverage): Judgement {
  const verdict = verdictOf(result, coverage);
  const ending = result.found ?? NOTHING_FOUND[result.question][verdict === "clear" ? 0 : 1];
  const sentence =
    verdict === "nothing-examined" ? "Nothing was examined." : `${result.did}${ending && `: ${ending}`}.`;
  const gaps = coverage.gaps.filter(({ matters }) => matters);
  const summary =
    sentence +
    describeGaps(gaps, "partial", "Examined only in part") +
    describeGaps(gaps, "none", verdict === "nothing-examined" ? "Left out" : "Not examined");
  return { verdict, coverage, summary };
}
