// The entries that were picked in each gallery. They stay picked when the filters or the view change.
import { useMemo, useRef } from "preact/hooks";
import { kept } from "./kept.ts";
import { complain, offerUndo } from "./messages.ts";

export interface Selection {
  /** Whether a click on a tile picks it, and does not open it. */
  active: boolean;
  ids: ReadonlySet<string>;
  /** Starts or ends picking. What was picked stays so. */
  toggleActive(): void;
  /** Picks or drops the tile at `index`. With `extend`, it picks all from the one that was clicked before. */
  pick(id: string, index: number, extend: boolean): void;
  clear(): void;
}

/** `listIds` gives the ids of all that the gallery shows, in its order, and `shown` changes whenever those do. */
export function useSelection(source: string, shown: string, listIds: () => Promise<string[]>): Selection {
  const [active, picked] = [kept(`selecting.${source}`, false), kept<string[]>(`selection.${source}`, [])];
  const ids = useMemo(() => new Set(picked.value), [picked.value]);
  const anchor = useRef<{ index: number; shown: string } | null>(null);
  const add = (more: string[]): void => {
    picked.value = [...new Set([...picked.value, ...more])];
  };
  return {
    active: active.value,
    ids,
    toggleActive() {
      active.value = !active.value;
    },
    pick(id, index, extend) {
      const from = anchor.current;
      anchor.current = { index, shown };
      if (extend && from?.shown === shown) {
        // The page holds only the tiles near the window, and a range may be far longer.
        listIds().then((all) => add(all.slice(Math.min(from.index, index), Math.max(from.index, index) + 1)), complain);
      } else if (ids.has(id)) picked.value = picked.value.filter((each) => each !== id);
      else add([id]);
    },
    clear() {
      const before = picked.value;
      picked.value = [];
      offerUndo("The selection was cleared.", () => add(before));
    },
  };
}
