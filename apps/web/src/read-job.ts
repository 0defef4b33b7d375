import { GridlensError } from "@gridlens/core";
import type { Progress } from "./api.ts";
import type { JobEvent } from "./job-api.ts";

const LINE_FEED = 10;
/** A browser can move a blob to the disk, which it cannot do with an array. */
const BLOB_BYTES = 16 << 20;

/** Reads a job's answer to its end. `onProgress` is also told how large the file has grown. */
export async function readJob<Result>(
  { body }: Response,
  onProgress: (progress: Progress, bytes: number) => void,
): Promise<{ result: Result; file: Blob }> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  const blobs: Blob[] = [];
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let [line, owed, size] = ["", 0, 0];
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    for (let rest: Uint8Array<ArrayBuffer> = read.value; rest.length > 0; ) {
      const lineEnd = owed > 0 ? -1 : rest.indexOf(LINE_FEED);
      const part = rest.subarray(0, owed || lineEnd + 1 || rest.length);
      rest = rest.subarray(part.length);
      if (owed > 0) {
        parts.push(part);
        owed -= part.length;
        size += part.length;
        if (size >= (blobs.length + 1) * BLOB_BYTES) blobs.push(new Blob(parts.splice(0)));
        continue;
      }
      line += decoder.decode(part, { stream: true });
      if (lineEnd < 0) continue;
      const event: JobEvent<Result> = JSON.parse(line);
      line = "";
      if ("error" in event) throw new GridlensError(event.error.code, event.error.message);
      if ("result" in event) return { result: event.result, file: new Blob([...blobs, ...parts]) };
      if ("bytes" in event) owed = event.bytes;
      else onProgress(event, size);
    }
  }
  throw new GridlensError("io", "the work was cut off before its end");
}
