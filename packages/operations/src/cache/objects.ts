import { listObjects, OBJECT_ORDERS, type ObjectRecord, type Scene, type SceneFilter } from "@gridlens/stores/scene";
import type { Operation } from "../framework/operation.ts";
import { text } from "../framework/schemas.ts";
import { emitInOrder, type OrderOptions, orderOptions, readOrder } from "./order.ts";
import { listFromScene, type SceneTotals } from "./scene.ts";
import { sourcePath } from "./source.ts";

export interface CacheObjectsOptions extends SceneFilter, OrderOptions {}

const SORT_ALIASES = {
  gpubytes: "memory",
  ownbytes: "bytes",
  gpu: "memory",
  size: "memory",
  time: "created",
  date: "created",
  place: "region",
};

/** Lists the objects of an archive or of a viewer's object cache, with what makes each heavy. */
export const cacheObjects: Operation<[path: string | undefined], CacheObjectsOptions, ObjectRecord, SceneTotals> = {
  name: "cache objects",
  args: [sourcePath],
  options: { name: text, creator: text, region: text, ...orderOptions },
  run([path], options, job) {
    const order = readOrder(options, OBJECT_ORDERS, SORT_ALIASES);
    const isByName = (options.name ?? options.creator) !== undefined;
    let [isCached, isUnsized] = [false, false];
    async function* records(scene: Scene): AsyncGenerator<ObjectRecord> {
      for await (const record of listObjects(scene, options)) {
        isUnsized ||= record.unsizedTextures > 0;
        isCached ||= typeof record.region?.x === "number";
        yield record;
      }
    }
    return listFromScene(path, job, {
      unit: "object",
      isFiltered: isByName || options.region !== undefined,
      canTell: (scene) => scene.tellsOfObjects,
      needs: "archive, object or object cache",
      async list(scene) {
        const count = await emitInOrder(records(scene), order, job);
        if (isUnsized) {
          const message = "The memory leaves out textures that this source does not hold, whose size is not known.";
          job.note({ code: "unsized-textures", message });
        }
        if (isCached || (scene.hasObjectCache && isByName)) {
          const message =
            "An object cache has no names or creators, and seldom an owner. The viewer was connected to its regions, which does not prove a visit.";
          job.note({ code: "object-cache", message });
        }
        return count;
      },
    });
  },
};
