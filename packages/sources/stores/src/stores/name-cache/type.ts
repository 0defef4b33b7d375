import type { StoreType } from "../store-type.ts";

/** Viewers for OpenSimulator put the grid's name before or after. The older `name.cache` sorts later, and only fills gaps. */
const FILE_NAME = /^(?:(?:.+_)?avatar_name_cache.*\.(?:xml|llsd)|avatar_name_cache|name(?:\..+)?\.cache)$/i;

/** The names of the agents that a viewer has seen. They label uploaders, creators and accounts. */
export const nameCache: StoreType = {
  kind: "name-cache",
  title: "Name cache",
  sideFileInRoot: (name) => (FILE_NAME.test(name) ? "names" : null),
};
