import { countPassedOver } from "@gridlens/core";
import { checkCache, type Entry, type Finding } from "@gridlens/stores";
import type { Checked } from "../routes/gallery-api.ts";
import type { Source } from "../source.ts";
import type { Job } from "./gallery-job.ts";

const MOST_FINDINGS = 1000;

/** Everything that is wrong with a source, and what the check could not judge. */
export async function checkSource(source: Source, { signal, progress }: Job): Promise<Checked> {
  const { cache } = source.open();
  const kept: Record<Finding["severity"], Finding[]> = { error: [], warning: [] };
  const counts = { entries: 0, withoutData: 0, error: 0, warning: 0 };
  const onEntry = ({ record, spans }: Entry): void => {
    signal.throwIfAborted();
    counts[record.state === "unknown" && spans.length === 0 ? "withoutData" : "entries"]++;
  };
  const onProgress = (done: number, total: number | null): void => progress(done, total ?? source.info().count);
  for await (const finding of checkCache(cache, { onEntry, onProgress })) {
    if (counts[finding.severity]++ < MOST_FINDINGS) kept[finding.severity].push(finding);
  }
  const unjudged = cache.unrecognized();
  // A body without an owner is among the findings.
  const passed = cache.passedOver().filter(({ reason }) => reason !== "orphan-body");
  return {
    entries: counts.entries - unjudged.length,
    withoutData: counts.withoutData,
    errors: counts.error,
    warnings: counts.warning,
    findings: [...kept.error, ...kept.warning].slice(0, MOST_FINDINGS),
    passedOver: countPassedOver([...passed, ...unjudged]),
  };
}
