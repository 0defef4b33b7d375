import type { AnyOperation } from "./framework/operation.ts";

/** Every operation, by the name of its command. Each is loaded only when it runs. */
export const OPERATIONS: Record<string, () => Promise<AnyOperation>> = {
  inspect: async () => (await import("./inspect.ts")).inspect,
  // The operations on caches and other stores.
  "cache find": async () => (await import("./cache/find.ts")).cacheFind,
  "cache list": async () => (await import("./cache/list.ts")).cacheList,
  "cache summary": async () => (await import("./cache/summary.ts")).cacheSummary,
  "cache check": async () => (await import("./cache/check.ts")).cacheCheck,
  "cache extract": async () => (await import("./cache/extract.ts")).cacheExtract,
  "cache report": async () => (await import("./cache/report.ts")).cacheReport,
  "cache timeline": async () => (await import("./cache/timeline.ts")).cacheTimeline,
  "cache diff": async () => (await import("./cache/diff.ts")).cacheDiff,
  "cache verify": async () => (await import("./cache/verify.ts")).cacheVerify,
  "cache objects": async () => (await import("./cache/objects.ts")).cacheObjects,
  "cache items": async () => (await import("./cache/items.ts")).cacheItems,
  "cache duplicates": async () => (await import("./cache/duplicates.ts")).cacheDuplicates,
  "cache uses": async () => (await import("./cache/uses.ts")).cacheUses,
  "cache accounts": async () => (await import("./cache/accounts.ts")).cacheAccounts,
  // The operations on textures.
  "texture comments": async () => (await import("./texture/comments.ts")).textureComments,
  "texture export": async () => (await import("./texture/export.ts")).textureExport,
  "texture check": async () => (await import("./texture/check.ts")).textureCheck,
  "texture encode": async () => (await import("./texture/encode.ts")).textureEncode,
  "texture match": async () => (await import("./texture/match.ts")).textureMatch,
  // The operations on uploads.
  "upload check": async () => (await import("./upload/check.ts")).uploadCheck,
  "animation convert": async () => (await import("./animation/convert.ts")).animationConvert,
  // The operations on shapes.
  "shape show": async () => (await import("./shape/show.ts")).shapeShow,
  "shape new": async () => (await import("./shape/new.ts")).shapeNew,
  "shape set": async () => (await import("./shape/set.ts")).shapeSet,
  "shape diff": async () => (await import("./shape/diff.ts")).shapeDiff,
  "shape merge": async () => (await import("./shape/merge.ts")).shapeMerge,
  "shape check": async () => (await import("./shape/check.ts")).shapeCheck,
  "shape convert": async () => (await import("./shape/convert.ts")).shapeConvert,
};
