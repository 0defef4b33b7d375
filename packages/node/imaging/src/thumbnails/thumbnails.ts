import type { Entry } from "@gridlens/cache";
import { renderThumbnail } from "@gridlens/operations/texture/thumbnails";
import { serverPool } from "../pool/pool.ts";

export class Thumbnails {
  readonly #pool = serverPool();

  render(entry: Entry, maxSide: number): Promise<Uint8Array<ArrayBuffer> | null> {
    return renderThumbnail(this.#pool, entry, maxSide);
  }

  async close(): Promise<void> {
    this.#pool.close();
  }
}
