// The routes that check a source and save from it. Each answers `{done, total}`, parts of a file, and last `{result}`.
import { countPassedOver, GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { Outcome } from "@gridlens/operations";
import { downloadOf } from "@gridlens/operations/remote/output";
import type { JobRunner, RunSettings } from "@gridlens/operations/remote/runner";
import { Hono } from "hono";
import type { JobRequest } from "../../job-api.ts";
import { answerWithJob, type Channel } from "../answer.ts";
import { filtersOf } from "../parameters.ts";

const MAX_FINDINGS = 1000;
const MAX_PROBLEMS = 20;

/** `wanted` is what an entry has to give. Only the forms that have it take a selection. */
const FORMS: Record<string, Omit<JobRequest, "args"> & { wanted?: string }> = {
  pictures: { operation: "texture export", zip: "pictures.zip", wanted: "a picture" },
  bytes: { operation: "cache extract", options: { zip: true }, wanted: "any bytes" },
  report: { operation: "cache report", options: { list: false } },
  list: { operation: "cache list" },
};

export function problemsOf({ notes, errors }: Outcome, withWarnings = false): string[] {
  const warnings = notes.filter(({ severity }) => withWarnings && severity !== "note");
  const all = [...warnings, ...errors.map(({ path, error }) => ({ path, ...error }))];
  return all.slice(0, MAX_PROBLEMS).map(({ path, message }) => `${path}: ${message}`);
}

export function settingsOf({ signal, sendProgress, sendBytes }: Channel): RunSettings {
  const output = downloadOf(() => ({ write: (data) => sendBytes(data), commit() {}, discard() {} }));
  return { signal, output, onProgress: ({ done, total }) => sendProgress({ done, total }) };
}

function savedOf(outcome: Outcome, wanted: string | undefined): object {
  const { files, written, leftOut } = (outcome.details ?? {}) as Record<string, number | undefined>;
  const [problems, failed] = [problemsOf(outcome), outcome.coverage.gaps.find(({ reason }) => reason === "failed")];
  if (wanted && !(files ?? written))
    throw new GridlensError("not-found", [`none of these entries gave ${wanted}`, ...problems.slice(0, 1)].join("; "));
  const pictureless = outcome.passedOver.filter(({ reason }) => reason === "no-texture" || reason === "no-data");
  return {
    files: wanted ? (files ?? written) : null,
    leftOut: wanted ? (leftOut ?? pictureless.length) : 0,
    failed: failed?.count ?? 0,
    problems,
  };
}

export function savingRoutes(runner: JobRunner): Hono {
  const routes = new Hono().post("/:source/check", (context) => {
    const request = { operation: "cache check", args: [context.req.param()] };
    runner.sourcesOf(request);
    return answerWithJob(context, async (channel) => {
      const [errors, warnings] = [[] as Finding[], [] as Finding[]];
      const onRecord = (record: unknown): void => {
        const kept = (record as Finding).severity === "error" ? errors : warnings;
        if ("severity" in (record as object) && kept.length < MAX_FINDINGS) kept.push(record as Finding);
      };
      const { details, passedOver } = await runner.run(request, { ...settingsOf(channel), onRecord });
      const totals = details ?? { entries: 0, withoutData: 0, errors: errors.length, warnings: warnings.length };
      const findings = [...errors, ...warnings].slice(0, MAX_FINDINGS);
      return { result: { ...totals, findings, passedOver: countPassedOver(passedOver) } };
    });
  });
  for (const [kind, { wanted, ...form }] of Object.entries(FORMS)) {
    routes.post(`/:source/save/${kind}`, async (context) => {
      const [entries, filters] = [(await context.req.text()).match(/\S+/g), filtersOf(context.req)];
      if (entries && !wanted)
        throw new GridlensError("invalid-argument", `a ${kind} is of what the filters show, and takes no entries`);
      const options = { ...form.options, out: kind, ...(entries ? { entries } : filters) };
      const request = { ...form, args: [context.req.param()], options };
      runner.sourcesOf(request);
      return answerWithJob(context, async (channel) => ({
        result: savedOf(await runner.run(request, settingsOf(channel)), wanted),
      }));
    });
  }
  return routes;
}
