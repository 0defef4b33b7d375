import { LIMITS, VERSION } from "@gridlens/core";
import { parseQuery } from "@gridlens/stores/query";
import { Hono } from "hono";
import type { SourceList } from "../api.ts";
import type { Sources, ThumbnailMaker } from "../services.ts";
import { wholeNumber } from "./parameters.ts";

const MAX_ENTRIES = 2000;
const SIDES = { least: 16, most: 512 };

function runOf({ offset = "0", limit = "100" }: Record<string, string>): [offset: number, limit: number] {
  return [wholeNumber("offset", offset, 0, LIMITS.entries), wholeNumber("limit", limit, 0, MAX_ENTRIES)];
}

/** The sources, their entries, and each entry's record, bytes and thumbnail. */
export function sourceRoutes(library: Sources, thumbnails: ThumbnailMaker): Hono {
  return new Hono()
    .get("/", async ({ req, json }) => {
      const sources = req.query("origin") === "given" ? library.given() : [...library.given(), ...library.found()];
      return json({ version: VERSION, sources } satisfies SourceList);
    })
    .get("/:source/entries", async ({ req, json }) => {
      return json(await library.get(req.param("source")).list(parseQuery(req.query()), ...runOf(req.query())));
    })
    .get("/:source/ids", async ({ req, json }) =>
      json(await library.get(req.param("source")).ids(parseQuery(req.query()))),
    )
    .post("/:source/tiles", async ({ req, json }) => {
      return json(library.get(req.param("source")).tiles((await req.text()).split(",", MAX_ENTRIES)));
    })
    .get("/:source/passed-over", async ({ req, json }) => {
      return json(await library.get(req.param("source")).passedOver(...runOf(req.query())));
    })
    .get("/:source/entries/:entry", async ({ req, json }) => {
      return json(await library.get(req.param("source")).detail(req.param("entry")));
    })
    .get("/:source/entries/:entry/content", async ({ req }) => {
      const entry = await library.get(req.param("source")).entry(req.param("entry"));
      // Whatever the bytes are, a browser must not show them as a page.
      const headers = { "Content-Type": "application/octet-stream", "Content-Disposition": "attachment" };
      return new Response(entry.read() as Uint8Array<ArrayBuffer>, { headers });
    })
    .get("/:source/entries/:entry/thumbnail", async ({ req, body }) => {
      const side = wholeNumber("side", req.query("side") ?? "128", SIDES.least, SIDES.most);
      const entry = await library.get(req.param("source")).entry(req.param("entry"));
      const png = req.raw.signal.aborted ? null : await thumbnails.render(entry, side);
      return png ? body(png, 200, { "Content-Type": "image/png" }) : body(null, 204);
    });
}
