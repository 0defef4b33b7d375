import type { StoreType } from "../store-type.ts";

/** The account's UUID, and then perhaps a grid. Cool VL joins the parts with underscores. */
const FILE_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:[._].+)?[._]inv(?:\.llsd)?(?:\.gz)?$/i;

/** An account's inventory, which a viewer saves at logout. */
export const inventoryCache: StoreType = {
  kind: "inventory-cache",
  title: "Inventory cache",
  hasScene: true,
  ownsName: (name) => FILE_NAME.test(name),
  sideFileOf: (volume, path, name) =>
    FILE_NAME.test(name) ? { kind: "inventory", root: volume.parentOf(path) } : null,
};
