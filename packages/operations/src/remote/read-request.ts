import { checkLimit, GridlensError, LIMITS } from "@gridlens/core";
import * as v from "valibot";
import { inputsWith, type JobRequest, type SentInput } from "./protocol.ts";

const LINE_FEED = 10;
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const requestSchema = v.object({
  operation: v.string(),
  args: v.array(v.unknown()),
  options: v.optional(v.record(v.string(), v.unknown())),
  zip: v.optional(v.string()),
  records: v.optional(v.boolean()),
  rows: v.optional(
    v.object({
      offset: count,
      limit: count,
      by: v.optional(v.string()),
      kind: v.optional(v.string()),
      anew: v.optional(v.boolean()),
    }),
  ),
});
const sentSchema = v.array(v.object({ path: v.string(), size: count, lastModified: v.optional(v.number(), 0) }));

function refuse(why: string, cause?: unknown): never {
  throw new GridlensError("invalid-argument", `this is not a request for a job: ${why}`, { cause });
}

/** Reads the first line of a request, and gives it with the size of each file that it names. */
export function parseRequest(line: string): { request: JobRequest; sizes: number[] } {
  try {
    const request = v.parse(requestSchema, JSON.parse(line));
    const groups = inputsWith<SentInput>(request, "sent");
    for (const group of groups) group.sent = v.parse(sentSchema, group.sent);
    return { request, sizes: groups.flatMap(({ sent }) => sent.map(({ size }) => size)) };
  } catch (cause) {
    return refuse((cause as Error).message, cause);
  }
}

/** Reads a request and the files that follow it. They are held in memory, so that nothing is written to the disk. */
export async function readRequest(
  body: ReadableStream<Uint8Array> | null,
): Promise<{ request: JobRequest; contents: Uint8Array[] }> {
  const reader = body?.getReader();
  let rest: Uint8Array = new Uint8Array();
  const hasMore = async (): Promise<boolean> => {
    while (rest.length === 0) {
      const part = await reader?.read();
      if (!part?.value) return false;
      rest = part.value;
    }
    return true;
  };
  const take = (length: number): Uint8Array => {
    const part = rest.subarray(0, length);
    rest = rest.subarray(length);
    return part;
  };

  const decoder = new TextDecoder();
  let line = "";
  for (let end = -1; end < 0 && (await hasMore()); ) {
    end = rest.indexOf(LINE_FEED);
    line += decoder.decode(take(end < 0 ? rest.length : end + 1), { stream: true });
    if (line.length > LIMITS.uploadBytes) refuse("its first line does not end");
  }
  const { request, sizes } = parseRequest(line);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  checkLimit("sentBytes", total, "bytes");
  const contents = sizes.map((size) => new Uint8Array(size));
  for (const content of contents) {
    for (let at = 0; at < content.length; ) {
      if (!(await hasMore())) refuse("it ends before its files do");
      const part = take(content.length - at);
      content.set(part, at);
      at += part.length;
    }
  }
  if (await hasMore()) refuse("it goes on after its files");
  return { request, contents };
}
