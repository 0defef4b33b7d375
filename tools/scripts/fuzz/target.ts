import { GridlensError } from "@gridlens/core";
import { mutate, seededRandom } from "@gridlens/testing";

/** A parser to fuzz. A module of this folder exports a list of these as its default. */
export interface FuzzTarget {
  name: string;
  /** Mutations in a full run, where that is not a million. */
  runs?: number;
  /** Mutations that the tests run. */
  tested: number;
  /** The sound inputs that mutations start from. */
  samples: () => Uint8Array[];
  /** Must return, or throw a `GridlensError`. */
  parse: (bytes: Uint8Array) => unknown;
}

export interface FuzzOutcome {
  results: number;
  refusals: number;
  /** Mutations that ended in anything else. `seed` makes the same input again. */
  findings: { seed: number; input: Uint8Array; error: unknown }[];
  slowestSeconds: number;
}

/** Feeds a target the mutations of the seeds from `firstSeed` on. */
export async function fuzz(target: FuzzTarget, runs: number, firstSeed = 0): Promise<FuzzOutcome> {
  const samples = target.samples();
  const outcome: FuzzOutcome = { results: 0, refusals: 0, findings: [], slowestSeconds: 0 };
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const input = mutate(samples[seed % samples.length] ?? new Uint8Array(), seededRandom(seed));
    const start = performance.now();
    try {
      await target.parse(input);
      outcome.results++;
    } catch (error) {
      if (error instanceof GridlensError && error.code !== "internal") outcome.refusals++;
      else outcome.findings.push({ seed, input, error });
    }
    outcome.slowestSeconds = Math.max(outcome.slowestSeconds, (performance.now() - start) / 1000);
  }
  return outcome;
}
