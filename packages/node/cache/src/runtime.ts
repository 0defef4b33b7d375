import { GridlensError } from "@gridlens/core";
import { disk, isInside } from "@gridlens/files";
import { protect } from "@gridlens/files/internal";
import type { Runtime } from "@gridlens/stores";
import type { Guard } from "@gridlens/stores/internal";
import { lookAhead } from "./body-sizes.ts";
import { nodeUnpacking } from "./unpacking.ts";

/** Below this, a thread takes longer to start than it saves. */
const WORTH_A_THREAD = 16_384;

function guard(stores: string[], sources: string[]): Guard {
  return {
    release: protect(stores),
    check(path) {
      const source = [...sources, ...stores].find((each) => isInside(path, each));
      if (source === undefined) return;
      const message = `this lies inside the source, ${source}, which gridlens never changes; choose a place outside it`;
      throw new GridlensError("invalid-argument", message, { path });
    },
  };
}

export const nodeRuntime: Runtime = {
  ...nodeUnpacking,
  guard,
  bodySizes: (volume, table, folder, withTails) =>
    volume === disk && table.rows >= WORTH_A_THREAD ? lookAhead(table, folder, withTails) : null,
};
