import type { Source } from "@gridlens/operations/gallery/source";
import type { JobHost, SentContent } from "@gridlens/operations/remote/runner";
import type { Entry } from "@gridlens/stores";
import type { Context } from "hono";
import type { SourceInfo } from "./api.ts";
import type { JobRequest } from "./job-api.ts";

/** The sources that a back end holds. */
export interface Sources {
  /** Those that the user named or dropped. */
  given(): SourceInfo[];
  /** The other caches of this computer. */
  found(): SourceInfo[];
  /** Throws `not-found` for an id that it does not hold. */
  get(id: string | undefined): Source;
}

export interface Workplace extends JobHost {
  /** Reads a request for a job, and the files that come with it. */
  receive(context: Context): Promise<{ request: JobRequest; contents: SentContent[] }>;
}

export interface ThumbnailMaker {
  /** A PNG with no side above `maxSide`, or `null` where the entry holds no picture or can no longer be read. */
  render(entry: Entry, maxSide: number): Promise<Uint8Array<ArrayBuffer> | null>;
}
