import type { FileFacts, Volume } from "@gridlens/core";
import type { Runtime } from "@gridlens/stores";
import { contextOf, locate } from "@gridlens/stores/internal";

type DiscoveryContext = ReturnType<typeof contextOf>;

/** Follows paths that may lead through zips and tars, and reads the table of contents of each only once. */
export class Paths {
  readonly #top: DiscoveryContext;
  /** The start of the paths inside each container that is open, the latest first. */
  readonly #inside: [prefix: string, context: DiscoveryContext][] = [];

  constructor(volume: Volume, runtime: Runtime) {
    this.#top = contextOf(volume, runtime);
  }

  locate(path: string): { volume: Volume; path: string } {
    const start = this.#inside.find(([prefix]) => path.startsWith(prefix))?.[1] ?? this.#top;
    const found = locate(start, path);
    const container = this.#top.discoveries.containers.at(-1);
    if (found.context !== start && container)
      this.#inside.unshift([found.context.volume.join(container.path, ""), found.context]);
    return { volume: found.context.volume, path: found.path };
  }

  stat(path: string): FileFacts | null {
    const found = this.locate(path);
    return found.volume.stat(found.path);
  }

  close(): void {
    for (const container of this.#top.discoveries.containers.toReversed()) container.close();
  }
}
