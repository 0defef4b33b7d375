import { parseUuid } from "@gridlens/core";

/** Whose inventory a file holds. */
export interface InventoryOwner {
  uuid: string;
  /** The viewer's name for the grid, or `Second Life` for its main grid, which file names leave out. */
  grid: string;
  /** A grid's library is saved like an account, though nobody logged in as it. */
  isLibrary: boolean;
}

/** Cool VL joins the parts with underscores. */
const FILE_NAME = /^([0-9a-f-]{36})(?:[._](.+?))?[._]inv(?:\.llsd)?(?:\.gz)?$/i;
/** Of Second Life, and of OpenSimulator. */
const LIBRARIES = ["ba2a564a-f0f1-4b82-9c61-b7520bfcd09f", "11111111-1111-0000-0000-000100bba000"];

/** What the name of an inventory cache tells. `null` for any other name. */
export function ownerOfInventory(fileName: string): InventoryOwner | null {
  const [, id = "", grid = "Second Life"] = FILE_NAME.exec(fileName) ?? [];
  const uuid = parseUuid(id);
  return uuid ? { uuid, grid, isLibrary: LIBRARIES.includes(uuid) } : null;
}
