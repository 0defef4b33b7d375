// Has a back end run an operation. Views use `useJob` of the store, which calls this.
import { formatBytes, GridlensError, LIMITS } from "@gridlens/core";
import {
  inputsWith,
  JOBS_URL,
  type JobListeners,
  type JobRequest,
  type JobResult,
  mapInputs,
  readJob,
  type SentInput,
  type SourceInput,
} from "../src/job-api.ts";
import { isLocalSource } from "./local/address.ts";
import { checked, localBackEnd, noAnswer, request } from "./requests.ts";
import type { PickedFile } from "./shell/picked.ts";
import { STANDALONE } from "./standalone.ts";

/** Stands for files of the page, wherever an argument or an option takes a path or several. */
export interface FilesInput {
  files: readonly PickedFile[];
}

/** Names the file that the browser can no longer read, since it would blame the network. */
async function checkReadable(files: PickedFile[]): Promise<void> {
  for (const { path, file } of files) {
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch((cause) => {
        throw new GridlensError("io", `"${path}" has changed since it was chosen, so choose it again`, { cause });
      });
  }
}

async function send(order: JobRequest, signal: AbortSignal | undefined): Promise<Response> {
  const picked = inputsWith<FilesInput>(order, "files").flatMap(({ files }) => files);
  const describe = ({ files }: FilesInput): SentInput => ({
    sent: files.map(({ path, file: { size, lastModified } }) => ({ path, size, lastModified })),
  });
  const line = `${JSON.stringify(mapInputs(order, (input) => ("files" in input ? describe(input as FilesInput) : input)))}\n`;
  const files = picked.map(({ file }) => file);
  const isLarge = files.reduce((sum, { size }) => sum + size, line.length) > LIMITS.sentBytes;
  const places = new Set(inputsWith<SourceInput>(order, "source").map(({ source }) => isLocalSource(source)));
  if (places.size > 1) {
    const message = "one of these was dropped on the page and the other was not; drop the other one on the page too";
    throw new GridlensError("invalid-argument", message);
  }
  if (STANDALONE || places.has(true) || (isLarge && places.size === 0)) {
    return checked(await (await localBackEnd()).fetchLocally(JOBS_URL, { method: "POST", body: line, signal }, files));
  }
  if (isLarge) {
    const message = `these files add up to more than ${formatBytes(LIMITS.sentBytes)}; choose fewer, or drop the cache on the page and use that`;
    throw new GridlensError("limit-exceeded", message);
  }
  return request(JOBS_URL, { method: "POST", body: new Blob([line, ...files]), signal }).catch(async (error) => {
    await checkReadable(picked);
    throw error;
  });
}

/**
 * Runs an operation on the back end that holds its sources. Aborting stops the work.
 *
 * @example
 * await runJob({ operation: "texture match", args: [{ files: pictures }, { source: id }] }, { signal });
 */
export async function runJob<Item = unknown, Details = unknown>(
  order: JobRequest,
  { signal, ...listeners }: JobListeners<Item> & { signal?: AbortSignal } = {},
): Promise<JobResult<Item, Details>> {
  try {
    return await readJob<Item, Details>(await send(order, signal), listeners);
  } catch (error) {
    signal?.throwIfAborted();
    // This is how a browser reports a connection that broke.
    throw error instanceof TypeError ? noAnswer(error) : error;
  }
}
