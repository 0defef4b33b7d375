import { ITEM_ORDERS, type ItemRecord, listItems, type SceneFilter } from "@gridlens/stores/scene";
import type { Operation } from "../framework/operation.ts";
import { text } from "../framework/schemas.ts";
import { readTerm, texts } from "./filter.ts";
import { emitInOrder, type OrderOptions, orderOptions, readOrder } from "./order.ts";
import { listFromScene, type SceneTotals } from "./scene.ts";
import { sourcePath } from "./source.ts";

export interface CacheItemsOptions extends SceneFilter, OrderOptions {
  /** Kinds of item: `texture`, `object`, `script` and so on. */
  type?: string | string[];
  /** Text that the path of the item's folder holds. */
  folder?: string;
}

/** Lists inventory items, the contents of prims, and the items inside notecards. */
export const cacheItems: Operation<[path: string | undefined], CacheItemsOptions, ItemRecord, SceneTotals> = {
  name: "cache items",
  args: [sourcePath],
  options: { name: text, creator: text, region: text, folder: text, type: texts, ...orderOptions },
  run([path], options, job) {
    const order = readOrder(options, ITEM_ORDERS, { time: "created", date: "created" });
    const { name, creator, region, folder } = options;
    const filter = { name, creator, region, folder, types: readTerm("type", options.type).types };
    return listFromScene(path, job, {
      unit: "item",
      isFiltered: Object.values(filter).some((value) => value !== undefined),
      canTell: (scene) => scene.tellsOfItems,
      needs: "archive, object or inventory cache",
      async list(scene) {
        const count = await emitInOrder(listItems(scene, filter), order, job);
        const message = "A viewer saves only the folders that it had fetched, so an absent item proves nothing.";
        if (scene.hasInventoryCache) job.note({ code: "inventory-cache", message });
        return count;
      },
    });
  },
};
