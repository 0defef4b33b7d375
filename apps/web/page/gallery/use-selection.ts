import { describeError } from "@gridlens/core";
import { useRef, useState } from "preact/hooks";
import type { Listing } from "../../src/api.ts";
import { entriesUrl, request } from "../requests.ts";
import { complaint } from "../store/messages.ts";
import { type Filters, toSearch } from "./filters.ts";

/** The most that one listing gives. */
const RUN = 2000;

/** The entries that were picked. They stay picked when the filters change. */
export interface Selection {
  /** Whether a click on a tile picks it, and does not open it. */
  active: boolean;
  ids: ReadonlySet<string>;
  /** Ending it forgets what was picked. */
  toggleActive(): void;
  /** Picks or drops the tile at `index`. With `extend`, it picks all from the one that was clicked before. */
  pick(id: string, index: number, extend: boolean): void;
}

export function useSelection(source: string, filters: Filters): Selection {
  const [ids, setIds] = useState<ReadonlySet<string> | null>(null);
  const anchor = useRef({ index: 0, within: "none" });
  const within = toSearch(filters);

  // The page holds only the tiles near the window, and a range may be far longer.
  const addRange = async (first: number, last: number): Promise<void> => {
    for (let offset = first; offset <= last; offset += RUN) {
      const url = entriesUrl(source) + toSearch({ ...filters, offset, limit: Math.min(RUN, last + 1 - offset) });
      const { entries }: Listing = await (await request(url)).json();
      setIds((before) => before && new Set([...before, ...entries.map(({ id }) => id)]));
    }
  };
  return {
    active: ids !== null,
    ids: ids ?? new Set(),
    toggleActive() {
      anchor.current.within = "none";
      setIds(ids ? null : new Set());
    },
    pick(id, index, extend) {
      const from = anchor.current;
      anchor.current = { index, within };
      if (extend && from.within === within) {
        addRange(Math.min(from.index, index), Math.max(from.index, index)).catch((error) => {
          complaint.value = describeError(error).message;
        });
        return;
      }
      setIds((before) => {
        const next = new Set(before);
        return next.delete(id) ? next : next.add(id);
      });
    },
  };
}
