import { countPassedOver, describeError, describePassedOver, GridlensError } from "@gridlens/core";
import { cacheTimeline, type DiffTotals, diffCaches } from "@gridlens/evidence";
import type { Cache } from "@gridlens/stores";
import { parseQuery } from "@gridlens/stores/query";
import { Hono, type HonoRequest } from "hono";
import type { Sources } from "../services.ts";
import type { ChangeList, EventList, Rows } from "./evidence-api.ts";

const PAGE_ROWS = 200;
const KEPT_PROBLEMS = 20;

type OnError = (path: string, error: unknown) => void;

/** Counts a whole stream, and keeps only the run that the request asks for. */
async function runOf<Row>(
  request: HonoRequest,
  caches: Cache[],
  stream: (onError: OnError) => AsyncIterable<Row>,
  kindOf: (row: Row) => string,
): Promise<Rows<Row>> {
  const { kind, offset = "0" } = request.query();
  if (!/^\d+$/.test(offset))
    throw new GridlensError("invalid-argument", `offset=${offset} cannot be used; give a whole number`);
  const problems = caches.flatMap(({ findings }) => findings.map(({ path, message }) => `${path}: ${message}`));
  const run = { total: 0, offset: Number(offset), rows: [] as Row[], counts: {} as Record<string, number> };
  const onError: OnError = (path, error) => {
    if (problems.length < KEPT_PROBLEMS) problems.push(`${path}: ${describeError(error).message}`);
  };
  const { signal } = request.raw;
  for await (const row of stream(onError)) {
    if (signal.aborted) break;
    run.counts[kindOf(row)] = (run.counts[kindOf(row)] ?? 0) + 1;
    if (kind && kind !== kindOf(row)) continue;
    if (run.total++ >= run.offset && run.rows.length < PAGE_ROWS) run.rows.push(row);
  }
  const passedOver = describePassedOver(countPassedOver(caches.flatMap((cache) => cache.passedOver())));
  return { ...run, problems: problems.slice(0, KEPT_PROBLEMS), passedOver };
}

/** The timeline of a source, and what differs between it and a later one. */
export function evidenceRoutes(library: Sources): Hono {
  const cacheOf = (id: string): Cache => library.get(id).open().cache;
  return new Hono()
    .get("/:source/events", async ({ req, json }) => {
      const [cache, { filter }] = [cacheOf(req.param("source")), parseQuery(req.query())];
      let undated = 0;
      const events = (onError: OnError) => cacheTimeline(cache, { filter, onError, onUndated: () => undated++ });
      const run = await runOf(req, [cache], events, ({ event }) => event);
      return json({ ...run, undated } satisfies EventList);
    })
    .get("/:source/changes/:later", async ({ req, json }) => {
      const [before, after] = [cacheOf(req.param("source")), cacheOf(req.param("later"))];
      let totals: DiffTotals | null = null;
      const settings = { thorough: req.query("thorough") === "1", onTotals: (all: DiffTotals) => (totals = all) };
      const changes = (onError: OnError) => diffCaches(before, after, { ...settings, onError });
      const run = await runOf(req, [before, after], changes, ({ change }) => change);
      return json({ ...run, totals } satisfies ChangeList);
    });
}
