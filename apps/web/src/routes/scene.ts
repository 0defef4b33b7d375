import type { SceneBrowser } from "@gridlens/operations/gallery/scene-browser";
import type { UseList } from "@gridlens/operations/gallery/scene-types";
import { Hono, type HonoRequest } from "hono";
import type { Sources } from "../services.ts";

const NO_USES: UseList = { canTell: false, name: null, total: 0, uses: [], problems: [] };

const limitOf = (req: HonoRequest): number => Math.max(1, Number(req.query("limit")) || 100);

/** The objects of a source, by region, and the uses of its assets. A source is read for them when they are first asked for. */
export function sceneRoutes(library: Sources): Hono {
  const browserOf = async (req: HonoRequest): Promise<SceneBrowser> => {
    const { cache } = library.get(req.param("source")).open();
    return (await import("@gridlens/operations/gallery/scene-browser")).SceneBrowser.of(cache);
  };
  return new Hono()
    .get("/:source/regions", async ({ req, json }) => json((await browserOf(req)).groups()))
    .get("/:source/regions/:group/objects", async ({ req, json }) => {
      const { sort = "-memory", q = "" } = req.query();
      return json((await browserOf(req)).list(Number(req.param("group")), sort, q, limitOf(req)));
    })
    .get("/:source/regions/:group/objects/:object", async ({ req, json }) => {
      const address = { group: Number(req.param("group")), object: Number(req.param("object")) };
      return json(await (await browserOf(req)).detail(address, library.get(req.param("source"))));
    })
    .get("/:source/uses/:asset", async ({ req, json }) => {
      if (!library.get(req.param("source")).open().cache.hasScene) return json(NO_USES);
      return json(await (await browserOf(req)).uses(req.param("asset"), limitOf(req), req.raw.signal));
    });
}
