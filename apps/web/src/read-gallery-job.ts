import { GridlensError } from "@gridlens/core";
import type { Progress } from "./api.ts";
import { errorFrom } from "./error-info.ts";
import { eventsOf } from "./read-job.ts";
import type { GalleryJobEvent } from "./routes/gallery-api.ts";

export async function readJob<Result>(
  response: Response,
  onProgress: (progress: Progress, bytes: number) => void,
): Promise<{ result: Result; file: Blob }> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const onBytes = (part: Uint8Array<ArrayBuffer>): void => {
    parts.push(part);
    size += part.length;
  };
  for await (const event of eventsOf<GalleryJobEvent<Result>>(response, onBytes)) {
    if ("error" in event) throw errorFrom(event.error);
    if ("result" in event) return { result: event.result, file: new Blob(parts) };
    if ("done" in event) onProgress(event, size);
  }
  throw new GridlensError("io", "the work was cut off before its end");
}
