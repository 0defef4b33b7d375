import { countPassedOver, describeError } from "@gridlens/core";
import { queryOf, type SearchResult, STAMP_CAUTION } from "@gridlens/match";
import type { Cache } from "@gridlens/stores";
import { Catalog } from "@gridlens/stores/query";
import { Hono } from "hono";
import { stream } from "hono/streaming";
import type { SearchEvent } from "../api.ts";
import type { SearchAnswer } from "../search-api.ts";
import type { Imaging, Sources } from "../services.ts";

const MOST_MATCHES = 48;
const MOST_NAMED = 200;
const PROGRESS_MS = 200;

function matchesOf(
  { matches: [found], searched, failures, passedOver, warnings }: Required<SearchResult>,
  cache: Cache,
): SearchAnswer {
  const catalog = new Catalog(cache);
  return {
    matches: (found?.hits ?? []).map(({ entry, record: { score, transform, weak } }) => {
      return { entry: catalog.tile(catalog.add(entry)), score, transform, weak };
    }),
    more: found?.more ?? false,
    searched,
    tooPlain: found?.query.tooPlain ?? false,
    passedOver: countPassedOver(passedOver),
    passedOverFiles: passedOver.slice(0, MOST_NAMED),
    failed: failures.length,
    caution: STAMP_CAUTION,
    warnings: [...warnings, ...failures.slice(0, 5).map(({ path, error }) => `${path}: ${error.message}`)],
  };
}

/** Searches a source for the picture in the body. The answer is a line of JSON for each `SearchEvent`. */
export function matchRoutes(library: Sources, imaging: Imaging): Hono {
  return new Hono().post("/", async (context) => {
    const { cache } = library.get(context.req.param("source")).open();
    const query = queryOf("", (await imaging.readImage(new Uint8Array(await context.req.arrayBuffer()))).pixels);
    context.header("Content-Type", "application/x-ndjson");
    return stream(context, async (lines) => {
      const send = (event: SearchEvent): Promise<unknown> => lines.writeln(JSON.stringify(event));
      const stop = new AbortController();
      lines.onAbort(() => stop.abort());
      let quietUntil = 0;
      const onProgress = (done: number, total: number | null): void => {
        if (performance.now() < quietUntil) return;
        quietUntil = performance.now() + PROGRESS_MS;
        void send({ done, total });
      };
      try {
        const options = { signal: stop.signal, onProgress, limit: MOST_MATCHES };
        await send(matchesOf(await imaging.search([query], cache, options), cache));
      } catch (error) {
        await send({ error: describeError(error) });
      }
    });
  });
}
