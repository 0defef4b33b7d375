// The routes that give a page of a timeline or of a comparison.
import { countPassedOver, describePassedOver, LIMITS } from "@gridlens/core";
import type { ComparisonTotals } from "@gridlens/operations/cache/diff";
import type { TimelineTotals } from "@gridlens/operations/cache/timeline";
import { downloadOf } from "@gridlens/operations/remote/output";
import type { JobRunner } from "@gridlens/operations/remote/runner";
import { Hono, type HonoRequest } from "hono";
import type { JobRequest } from "../../job-api.ts";
import { filtersOf, wholeNumber } from "../parameters.ts";
import { problemsOf } from "./saving.ts";

const PAGE_ROWS = 200;
const NO_FILES = downloadOf(() => ({ write() {}, commit() {}, discard() {} }));

export function pageRoutes(runner: JobRunner): Hono {
  async function pageOf(req: HonoRequest, request: JobRequest, by: string) {
    const offset = wholeNumber("offset", req.query("offset") ?? "0", 0, 10 * LIMITS.entries);
    const window = { offset, limit: PAGE_ROWS, by, kind: req.query("kind"), anew: offset === 0 };
    const settings = { output: NO_FILES, signal: req.raw.signal };
    const { outcome, records: rows, ...counts } = await runner.page(request, window, settings);
    const passedOver = describePassedOver(countPassedOver(outcome.passedOver));
    return { page: { ...counts, offset, rows, problems: problemsOf(outcome, true), passedOver }, outcome };
  }
  return new Hono()
    .get("/:source/events", async ({ req, json }) => {
      const request = { operation: "cache timeline", args: [req.param()], options: filtersOf(req) };
      const { page, outcome } = await pageOf(req, request, "event");
      return json({ ...page, undated: (outcome.details as TimelineTotals | null)?.undated ?? 0 });
    })
    .get("/:source/changes/:later", async ({ req, json }) => {
      const args = [{ source: req.param("source") }, { source: req.param("later") }];
      const options = { thorough: req.query("thorough") === "1" };
      const { page, outcome } = await pageOf(req, { operation: "cache diff", args, options }, "change");
      const { changes, ...totals } = (outcome.details ?? {}) as ComparisonTotals;
      return json({ ...page, totals: changes ? totals : null });
    });
}
