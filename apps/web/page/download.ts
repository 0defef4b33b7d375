import { formatBytes, GridlensError } from "@gridlens/core";
import type { OutputFile } from "../src/job-api.ts";

/** The browser has begun to save by then. */
const KEPT_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | Uint8Array | string): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
}

/** A browser that has run out of room still makes a blob, and fails only when it is read. */
async function checkHeld(file: Blob): Promise<void> {
  await file
    .slice(-1)
    .arrayBuffer()
    .catch((cause) => {
      const message = `the browser has no room for ${formatBytes(file.size)}; choose fewer, and save them in parts`;
      throw new GridlensError("disk-full", message, { cause });
    });
}

async function zipOf(files: OutputFile[]): Promise<Blob> {
  const { downloadZip } = await import("client-zip");
  return downloadZip(files.map(({ path, content }) => ({ name: path, input: content }))).blob();
}

/** Downloads one file under its own name, or several as a zip named `zipName`. It gives the name that was used. */
export async function downloadFiles(files: OutputFile[], zipName: string, signal?: AbortSignal): Promise<string> {
  const only = files.length === 1 ? files[0] : undefined;
  const [name, content] = only ? [only.path.replace(/^.*\//s, ""), only.content] : [zipName, await zipOf(files)];
  await checkHeld(content);
  signal?.throwIfAborted();
  download(name, content);
  return name;
}
