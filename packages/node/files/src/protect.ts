import { dirname } from "node:path";
import { realPath } from "./paths.ts";

/** How many readers each store has, by the key of its real path. */
const readers = new Map<string, number>();

/** Where Windows cannot name the final path, as on a RAM disk, a real path keeps the letter case that was typed. */
function keyOf(real: string): string {
  return process.platform === "win32" ? real.toUpperCase() : real;
}

/**
 * Tells the writer that these files or folders are a store being read, until the function returned is called. It
 * holds for the thread that calls it.
 */
export function protect(paths: string[]): () => void {
  const held = paths.map((path) => keyOf(realPath(path)));
  for (const path of held) readers.set(path, (readers.get(path) ?? 0) + 1);
  return () => {
    for (const path of held.splice(0)) {
      const left = (readers.get(path) ?? 1) - 1;
      if (left > 0) readers.set(path, left);
      else readers.delete(path);
    }
  };
}

/** The store being read that a real path is, or lies in. */
export function storeBeingRead(real: string): string | null {
  if (readers.size === 0) return null;
  for (let path = real; ; path = dirname(path)) {
    if (readers.has(keyOf(path))) return path;
    if (dirname(path) === path) return null;
  }
}
