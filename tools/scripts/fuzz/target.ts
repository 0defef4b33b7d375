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
  /** The same for what goes on from the parse and takes far longer. It gets the first mutations, and a share of the rest. */
  exercise?: (bytes: Uint8Array) => unknown;
}

export interface FuzzOutcome {
  results: number;
  refusals: number;
  /** Mutations that ended in anything else. `seed` makes the same input again. */
  findings: { seed: number; input: Uint8Array; error: unknown }[];
  slowestSeconds: number;
}

/** A prime, so that the share falls on each sample alike. */
const EXERCISED = { first: 20_000, every: 31 };

/** Feeds a target the mutations of the seeds from `firstSeed` on. */
export async function fuzz(target: FuzzTarget, runs: number, firstSeed = 0): Promise<FuzzOutcome> {
  const samples = target.samples();
  const outcome: FuzzOutcome = { results: 0, refusals: 0, findings: [], slowestSeconds: 0 };
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const input = mutate(samples[seed % samples.length] ?? new Uint8Array(), seededRandom(seed));
    const start = performance.now();
    try {
      await target.parse(input);
      if (seed - firstSeed < EXERCISED.first || seed % EXERCISED.every === 0) await target.exercise?.(input);
      outcome.results++;
    } catch (error) {
      if (error instanceof GridlensError && error.code !== "internal") outcome.refusals++;
      else outcome.findings.push({ seed, input, error });
    }
    outcome.slowestSeconds = Math.max(outcome.slowestSeconds, (performance.now() - start) / 1000);
  }
  return outcome;
}
