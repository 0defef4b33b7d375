import type { Thumbnail } from "@gridlens/cache";
import { LIMITS, VERSION } from "@gridlens/core";
import { Hono } from "hono";
import type { EntryDetail, SourceList } from "../api.ts";
import { parseQuery, wholeNumber } from "../catalog/query.ts";
import type { Library } from "../library.ts";
import type { Thumbnails } from "../thumbnails.ts";

const MOST_ENTRIES = 2000;
const SIDES = { least: 16, most: 512 };

function plainThumbnail(thumbnail: Thumbnail | null): EntryDetail["thumbnail"] {
  if (!thumbnail) return null;
  const { width, height, components, data } = thumbnail;
  return { width, height, components, data: [...data] };
}

/** The sources, their entries, and each entry's record, bytes and thumbnail. */
export function sourceRoutes(library: Library, thumbnails: Thumbnails): Hono {
  return new Hono()
    .get("/", async ({ req, json }) => {
      const sources = req.query("origin") === "given" ? library.given() : [...library.given(), ...library.found()];
      return json({ version: VERSION, sources } satisfies SourceList);
    })
    .get("/:source/entries", async ({ req, json }) => {
      const { offset = "0", limit = "100", ...filters } = req.query();
      const run = [
        wholeNumber("offset", offset, 0, LIMITS.entries),
        wholeNumber("limit", limit, 0, MOST_ENTRIES),
      ] as const;
      return json(await library.get(req.param("source")).list(parseQuery(filters), ...run));
    })
    .get("/:source/entries/:entry", async ({ req, json }) => {
      const source = library.get(req.param("source"));
      const id = req.param("entry");
      const entry = await source.entry(id);
      const [timeMeans, thumbnail] = [entry.store?.timeMeans ?? "", plainThumbnail(entry.thumbnail())];
      return json({ id, source: source.info(), record: entry.record, timeMeans, thumbnail } satisfies EntryDetail);
    })
    .get("/:source/entries/:entry/content", async ({ req }) => {
      const entry = await library.get(req.param("source")).entry(req.param("entry"));
      // Whatever the bytes are, a browser must not show them as a page.
      const headers = { "Content-Type": "application/octet-stream", "Content-Disposition": "attachment" };
      return new Response(entry.read(), { headers });
    })
    .get("/:source/entries/:entry/thumbnail", async ({ req, body }) => {
      const side = wholeNumber("side", req.query("side") ?? "128", SIDES.least, SIDES.most);
      const entry = await library.get(req.param("source")).entry(req.param("entry"));
      const png = req.raw.signal.aborted ? null : await thumbnails.render(entry, side);
      return png ? body(png, 200, { "Content-Type": "image/png" }) : body(null, 204);
    });
}
