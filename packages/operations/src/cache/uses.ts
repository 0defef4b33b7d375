import { formatCount } from "@gridlens/core";
import { listUses, ROLES, type Role, type UseRecord, uuidStart } from "@gridlens/stores/scene";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, listOf, optional } from "../framework/schemas.ts";
import { readTerm, texts } from "./filter.ts";
import { listFromScene, type SceneTotals } from "./scene.ts";
import { sourcePath } from "./source.ts";

export interface CacheUsesOptions {
  /** Only these ways of being used, such as `face` or `mesh`. */
  role?: Role[];
  /** Only assets that the source lacks, and that are not built in. */
  missing?: boolean;
}

type Args = [path: string | undefined, uuids: string | string[] | undefined];

/** Says where assets are used. The start of a UUID is enough, and without any it gives every use. */
export const cacheUses: Operation<Args, CacheUsesOptions, UseRecord, SceneTotals> = {
  name: "cache uses",
  args: [sourcePath, optional(texts)],
  options: { role: listOf(choice(ROLES)), missing: flag },
  run([path, uuids], { role: roles, missing }, job) {
    const assets = uuids?.length ? readTerm("uuid", uuids).uuids?.map(uuidStart) : undefined;
    return listFromScene(path, job, {
      unit: "use",
      isFiltered: roles !== undefined,
      canTell: (scene) => scene.tellsOfUses,
      needs: "archive, object cache, inventory cache or asset that refers to another",
      async list(scene) {
        const unused = new Set(assets);
        let [count, inText] = [0, 0];
        for await (const use of listUses(scene, { assets, roles })) {
          for (const start of unused) if (use.asset.startsWith(start)) unused.delete(start);
          if (missing && (use.present || use.builtIn)) continue;
          count++;
          if (use.role === "text") inText++;
          await job.emit(use);
        }
        if (missing && inText > 0) {
          const message = `${formatCount(inText)} of these are UUIDs in a script or a notecard. They may name avatars or prims, and are not losses.`;
          job.note({ code: "uuids-in-text", message });
        }
        if (unused.size > 0 && unused.size < (assets?.length ?? 0))
          job.note({ code: "unused", message: `Nothing that was read refers to ${[...unused].join(", ")}.` });
        const message = "An item without full permissions withholds its asset, and is never matched.";
        if (unused.size > 0 && scene.hasInventoryCache) job.note({ code: "withheld-assets", message });
        return count;
      },
    });
  },
};
