// Reads what a back end answers to a job. The page and the tests share this.
import { type ErrorInfo, type ErrorRecord, GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { Outcome, Progress } from "../index.ts";
import type { JobEvent, RowCounts } from "./protocol.ts";

const LINE_FEED = 10;
/** A browser can move a blob to the disk, which it cannot do with an array. */
const BLOB_BYTES = 16 << 20;

/** A file that a job has made. */
export interface OutputFile {
  path: string;
  content: Blob;
}

/** All that a job gave. */
export interface JobResult<Item = unknown, Details = unknown> {
  outcome: Outcome<Details>;
  /** The records of `--format jsonl`, with one for each input that failed. A page of rows has none of those. */
  records: (Item | ErrorRecord)[];
  files: OutputFile[];
  /** Set where a page of the records was asked for. */
  rows?: RowCounts;
}

export interface JobListeners<Item = unknown> {
  onProgress?(progress: Progress): void;
  onRecord?(record: Item | ErrorRecord): void;
  onNote?(note: Finding): void;
}

/** Makes an error again of the plain data that crossed a thread or the network. */
export function errorFrom({ code, message, ...place }: ErrorInfo): GridlensError {
  return new GridlensError(code, message, place);
}

/** Gives each line of an answer, and hands the parts of files to `onBytes`. */
export async function* eventsOf<Event extends object = JobEvent>(
  { body }: Response,
  onBytes: (part: Uint8Array<ArrayBuffer>, file: number) => void,
): AsyncGenerator<Event> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let [line, owed, file] = ["", 0, 0];
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    for (let rest: Uint8Array<ArrayBuffer> = read.value; rest.length > 0; ) {
      const lineEnd = owed > 0 ? -1 : rest.indexOf(LINE_FEED);
      const part = rest.subarray(0, owed || lineEnd + 1 || rest.length);
      rest = rest.subarray(part.length);
      if (owed > 0) {
        onBytes(part, file);
        owed -= part.length;
        continue;
      }
      line += decoder.decode(part, { stream: true });
      if (lineEnd < 0) continue;
      const event = JSON.parse(line);
      line = "";
      if ("bytes" in event) [owed, file] = [event.bytes, event.file ?? 0];
      else yield event;
    }
  }
}

/** Reads a job's answer to its end. A job that failed as a whole throws. */
export async function readJob<Item = unknown, Details = unknown>(
  response: Response,
  { onProgress, onRecord, onNote }: JobListeners<Item> = {},
): Promise<JobResult<Item, Details>> {
  const records: (Item | ErrorRecord)[] = [];
  const files: OutputFile[] = [];
  const growing = new Map<number, { parts: (Blob | Uint8Array<ArrayBuffer>)[]; blobs: number; loose: number }>();
  const onBytes = (part: Uint8Array<ArrayBuffer>, number: number): void => {
    const file = growing.get(number) ?? { parts: [], blobs: 0, loose: 0 };
    growing.set(number, file);
    file.parts.push(part);
    file.loose += part.length;
    if (file.loose < BLOB_BYTES) return;
    file.parts.push(new Blob(file.parts.splice(file.blobs++)));
    file.loose = 0;
  };
  for await (const event of eventsOf(response, onBytes)) {
    if ("error" in event) throw errorFrom(event.error);
    if ("outcome" in event) return { ...event, records, files } as JobResult<Item, Details>;
    if ("progress" in event) onProgress?.(event.progress);
    else if ("note" in event) onNote?.(event.note);
    else if ("record" in event) {
      records.push(event.record as Item);
      onRecord?.(event.record as Item);
    } else if ("path" in event) {
      if (event.path !== null)
        files.push({ path: event.path, content: new Blob(growing.get(event.file)?.parts ?? []) });
      growing.delete(event.file);
    }
  }
  throw new GridlensError("io", "the work was cut off before its end");
}
