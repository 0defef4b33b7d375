// The public surface as lines of text, one for each promise.
import { readFileSync } from "node:fs";
import { listCommands } from "./commands.ts";
import { listExports } from "./exports.ts";
import { listFields } from "./fields.ts";
import { listRoutes } from "./routes.ts";

export const PINNED_FILE: URL = new URL("pinned.txt", import.meta.url);

export function pinnedSurface(): string[] {
  return readFileSync(PINNED_FILE, "utf8").split(/\r?\n/).filter(Boolean);
}

export function currentSurface(): string[] {
  return [...new Set([...listExports(), ...listCommands(), ...listFields(), ...listRoutes()])];
}
