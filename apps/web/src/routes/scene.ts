import { parseQuery } from "@gridlens/stores/query";
import { Hono } from "hono";
import type { Sources } from "../services.ts";
import type { Source } from "../source.ts";
import type { ObjectDetail, UseList } from "./scene-api.ts";
import type { SceneBrowser } from "./scene-browser.ts";

/** The heaviest so many textures of an object get a picture. */
const PICTURED = 300;
const NO_USES: UseList = { canTell: false, name: null, total: 0, uses: [], problems: [] };

/** The objects of a source, by region, and the uses of its assets. A source is read for them when they are first asked for. */
export function sceneRoutes(library: Sources): Hono {
  const browsers = new WeakMap<Source, Promise<SceneBrowser>>();
  const browserOf = (source: Source): Promise<SceneBrowser> => {
    const { cache } = source.open();
    const opened =
      browsers.get(source) ?? import("./scene-browser.ts").then((loaded) => loaded.SceneBrowser.open(cache));
    browsers.set(source, opened);
    return opened;
  };
  return new Hono()
    .get("/:source/regions", async ({ req, json }) =>
      json((await browserOf(library.get(req.param("source")))).groups()),
    )
    .get("/:source/regions/:group/objects", async ({ req, json }) => {
      const { sort = "-memory", q = "", limit } = req.query();
      const browser = await browserOf(library.get(req.param("source")));
      return json(browser.list(Number(req.param("group")), sort, q, Math.max(1, Number(limit) || 100)));
    })
    .get("/:source/regions/:group/objects/:object", async ({ req, json }) => {
      const source = library.get(req.param("source"));
      const address = { group: Number(req.param("group")), object: Number(req.param("object")) };
      const found = (await browserOf(source)).object(address);
      const shown = found.textures();
      const uuid = shown
        .flatMap((each) => (each.present ? each.uuid : []))
        .slice(0, PICTURED)
        .join(",");
      const tiles = uuid ? (await source.list(parseQuery({ uuid }), 0, 4 * PICTURED)).entries : [];
      const live = new Map(tiles.filter(({ state }) => state !== "deleted").map((tile) => [tile.uuid, tile]));
      const textures = shown.map((texture) => ({ ...texture, tile: live.get(texture.uuid) ?? null }));
      return json({ record: found.record, textures } satisfies ObjectDetail);
    })
    .get("/:source/uses/:asset", async ({ req, json }) => {
      const source = library.get(req.param("source"));
      if (!source.open().cache.hasScene) return json(NO_USES);
      return json(await (await browserOf(source)).uses(req.param("asset"), req.raw.signal));
    });
}
