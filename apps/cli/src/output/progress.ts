import { formatCount } from "@gridlens/core";
import type { SingleBar } from "cli-progress";
import { isTerminal } from "./terminal.ts";

/** A progress bar on stderr. It shows only on a terminal, and only once the work has taken a moment. */
export interface Progress {
  /** `total` is `null` while it is not known. */
  update(done: number, total: number | null, stage: string): void;
  stop(): void;
}

const DELAY_MS = 400;
const INTERVAL_MS = 100;

async function loadBar(): Promise<SingleBar> {
  const { SingleBar, Presets } = (await import("cli-progress")).default;
  // With `linewrap` the library leaves the terminal's modes alone, so Ctrl-C has nothing to restore.
  const options = { format: "{stage} {bar} {count}", barsize: 24, clearOnComplete: true, linewrap: true };
  return new SingleBar({ ...options, forceRedraw: true }, Presets.shades_classic);
}

export async function startProgress(): Promise<Progress> {
  if (!isTerminal(2)) return { update() {}, stop() {} };
  let wanted = false;
  let bar: SingleBar | undefined;
  let next = Date.now() + DELAY_MS;
  return {
    update(done, total, stage) {
      if (Date.now() < next) return;
      if (!wanted) void loadBar().then((loaded) => (bar = loaded));
      wanted = true;
      if (!bar) return;
      next = Date.now() + INTERVAL_MS;
      const count = total ? `${formatCount(done)} of ${formatCount(total)}` : formatCount(done);
      if (!bar.isActive) bar.start(1, 0, { stage, count });
      bar.update(total ? done / total : 0, { stage, count });
    },
    stop: () => bar?.stop(),
  };
}
