import { countPassedOver, describeError, GridlensError } from "@gridlens/core";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import { type Hit, type Query, queryOf, STAMP_CAUTION } from "@gridlens/match";
import { averageBlocks, isBadContent } from "@gridlens/pixels/internal";
import { Catalog } from "@gridlens/query/internal";
import { Hono } from "hono";
import { stream } from "hono/streaming";
import type { SearchEvent } from "../api.ts";
import type { PictureAnswer, PlacedMatch, SearchAnswer, SearchProgress } from "../search-api.ts";
import type { Imaging, Sources } from "../services.ts";

const MOST_MATCHES = 48;
const MOST_EARLY = 12;
const MOST_NAMED = 200;
const PROGRESS_MS = 200;
const PREVIEW_SIDE = 384;
const NOTHING: PictureAnswer = { matches: [], more: false, tooPlain: false };

type Sought = { query: Query; small: Pixels; aspect: number } | { unreadable: string };

/** Several files lie end to end in the body, and `lengths` says where each stops. */
function filesOf(body: Uint8Array, lengths: string | undefined): Uint8Array[] {
  const counts = lengths?.split(",").map(Number) ?? [body.length];
  if (counts.some((n) => !Number.isInteger(n) || n < 0) || counts.reduce((sum, n) => sum + n) !== body.length) {
    throw new GridlensError("invalid-argument", "the lengths do not add up to the body");
  }
  let end = 0;
  return counts.map((count) => {
    end += count;
    return body.subarray(end - count, end);
  });
}

/** One bad file among several does not stop the search for the others. */
async function readSought(files: Uint8Array[], imaging: Imaging): Promise<Sought[]> {
  const sought: Sought[] = [];
  for (const file of files) {
    try {
      const { pixels } = await imaging.readImage(file);
      const block = (side: number): number => Math.max(1, Math.round(side / PREVIEW_SIDE));
      const small = averageBlocks(displayPixels(pixels), block(pixels.width), block(pixels.height));
      sought.push({ query: queryOf("", pixels), small, aspect: pixels.width / pixels.height });
    } catch (error) {
      if (files.length === 1 || !isBadContent(error)) throw error;
      sought.push({ unreadable: describeError(error).message });
    }
  }
  return sought;
}

const base64Of = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

function matchOf(catalog: Catalog, { entry, record }: Hit): PlacedMatch {
  const { score, transform, weak, kind, inQuery, inFound, commonTo, usedBy } = record;
  return { entry: catalog.tile(catalog.add(entry)), score, transform, weak, kind, inQuery, inFound, commonTo, usedBy };
}

/** Searches a source for the pictures in the body. The answer is a line of JSON for each `SearchEvent`. */
export function matchRoutes(library: Sources, imaging: Imaging): Hono {
  return new Hono().post("/", async (context) => {
    const { cache } = library.get(context.req.param("source")).open();
    const body = new Uint8Array(await context.req.arrayBuffer());
    const sought = await readSought(filesOf(body, context.req.query("lengths")), imaging);
    context.header("Content-Type", "application/x-ndjson");
    return stream(context, async (lines) => {
      const send = (event: SearchEvent | SearchProgress | SearchAnswer): Promise<unknown> =>
        lines.writeln(JSON.stringify(event));
      const stop = new AbortController();
      lines.onAbort(() => stop.abort());
      const catalog = new Catalog(cache);
      const early: PlacedMatch[] = [];
      const onHit = (hit: Hit): void => void (early.length < MOST_EARLY && early.push(matchOf(catalog, hit)));
      let quietUntil = 0;
      const onProgress = (done: number, total: number | null): void => {
        if (performance.now() < quietUntil) return;
        quietUntil = performance.now() + PROGRESS_MS;
        void send({ done, total, ...(early.length > 0 && { early }) });
      };
      try {
        const queries = sought.flatMap((each) => ("query" in each ? each.query : []));
        const options = { signal: stop.signal, onProgress, onHit, limit: MOST_MATCHES };
        const { matches, searched, failures, passedOver, warnings } = await imaging.search(queries, cache, options);
        const answerFor = async (each: Sought): Promise<PictureAnswer> => {
          if (!("query" in each)) return { ...NOTHING, ...each };
          const { hits = [], more = false } = matches[queries.indexOf(each.query)] ?? {};
          const preview = hits.length > 0 ? base64Of(await imaging.writePng(each.small)) : undefined;
          const {
            query: { tooPlain },
            aspect,
          } = each;
          return {
            matches: hits.map((hit) => matchOf(catalog, hit)),
            more,
            tooPlain,
            preview,
            ...(preview && { aspect }),
          };
        };
        const [first = NOTHING, ...others] = await Promise.all(sought.map(answerFor));
        await send({
          ...first,
          others,
          searched,
          passedOver: countPassedOver(passedOver),
          passedOverFiles: passedOver.slice(0, MOST_NAMED),
          failed: failures.length,
          caution: STAMP_CAUTION,
          warnings: [...warnings, ...failures.slice(0, 5).map(({ path, error }) => `${path}: ${error.message}`)],
        });
      } catch (error) {
        await send({ error: describeError(error) });
      }
    });
  });
}
