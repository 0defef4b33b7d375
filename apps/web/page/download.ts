/** The browser has begun to save by then. */
const KEPT_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | Uint8Array | string): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
}
