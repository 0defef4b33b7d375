import type { FileFacts, Volume } from "@gridlens/core";
import type { Runtime } from "@gridlens/stores";
import { locate, siteOf } from "@gridlens/stores/internal";

type Site = ReturnType<typeof siteOf>;

/** Follows paths that may lead through zips and tars, and reads the table of contents of each only once. */
export class Paths {
  readonly #top: Site;
  /** The start of the paths inside each container that is open, the latest first. */
  readonly #inside: [prefix: string, site: Site][] = [];

  constructor(volume: Volume, runtime: Runtime) {
    this.#top = siteOf(volume, runtime);
  }

  locate(path: string): { volume: Volume; path: string } {
    const start = this.#inside.find(([prefix]) => path.startsWith(prefix))?.[1] ?? this.#top;
    const found = locate(start, path);
    const container = this.#top.leavings.containers.at(-1);
    if (found.site !== start && container)
      this.#inside.unshift([found.site.volume.join(container.path, ""), found.site]);
    return { volume: found.site.volume, path: found.path };
  }

  stat(path: string): FileFacts | null {
    const found = this.locate(path);
    return found.volume.stat(found.path);
  }

  close(): void {
    for (const container of this.#top.leavings.containers.toReversed()) container.close();
  }
}
