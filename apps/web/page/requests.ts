// What the page asks of its back ends.
import { type ErrorInfo, GridlensError } from "@gridlens/core";

/** The address of a source's entries, of one entry, or of a part of one. */
export function entriesUrl(source: string, ...rest: string[]): string {
  return ["/api/sources", source, "entries", ...rest].join("/");
}

/**
 * As `fetch`, to whichever back end holds what the address names. Every request for `/api/` goes through here. A
 * refusal, or a back end that has gone, throws a `GridlensError`.
 */
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, init).catch((cause) => {
    throw new GridlensError("io", "gridlens does not answer; if its window was closed, start it again", { cause });
  });
  if (response.ok) return response;
  const unexplained: ErrorInfo = { code: "io", message: `the server answered with status ${response.status}` };
  const { error = unexplained }: { error?: ErrorInfo } = await response.json().catch(() => ({}));
  throw new GridlensError(error.code, error.message);
}

/** The JSON at an address. */
export async function requestJson<T>(url: string, signal: AbortSignal): Promise<T> {
  return (await request(url, { signal })).json();
}

/** The bytes at an address. */
export async function requestBytes(url: string, signal: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await request(url, { signal })).arrayBuffer());
}
