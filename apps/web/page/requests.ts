// What the page asks of its back ends.
import { type ErrorInfo, GridlensError } from "@gridlens/core";
import { errorFrom } from "../src/job-api.ts";
import { isLocalSource } from "./local/address.ts";
import { STANDALONE } from "./standalone.ts";

/** The back end in a worker of the page, which holds whatever was dropped. */
export function localBackEnd(): Promise<typeof import("./local/client.ts")> {
  return import("./local/client.ts").catch(noAnswer);
}

/** Starts the worker while the user is still looking for a file. If that fails, the call that needs it says so. */
export function warmUp(): void {
  localBackEnd().catch(() => {});
}

/** Whether an address is the worker's to answer, and not the server's. */
export function isAnsweredLocally(url: string): boolean {
  return STANDALONE || isLocalSource(/^\/api\/sources\/([^/]+)/.exec(url)?.[1] ?? "");
}

export function noAnswer(cause: unknown): never {
  throw new GridlensError("io", "gridlens does not answer; if its window was closed, start it again", { cause });
}

/** The address of a source's entries, of one entry, or of a part of one. */
export function entriesUrl(source: string, ...rest: string[]): string {
  return ["/api/sources", source, "entries", ...rest].join("/");
}

/**
 * As `fetch`, to whichever back end holds what the address names. Every request for `/api/` goes through here. A
 * refusal, or a back end that has gone, throws a `GridlensError`.
 */
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  if (isAnsweredLocally(url)) return checked(await (await localBackEnd()).fetchLocally(url, init));
  return checked(await fetch(url, init).catch(noAnswer));
}

/** Throws the error that a refusal carries. */
export async function checked(response: Response): Promise<Response> {
  if (response.ok) return response;
  const unexplained: ErrorInfo = { code: "io", message: `the server answered with status ${response.status}` };
  const { error = unexplained }: { error?: ErrorInfo } = await response.json().catch(() => ({}));
  throw errorFrom(error);
}

/** The JSON at an address. */
export async function requestJson<T>(url: string, signal: AbortSignal): Promise<T> {
  return (await request(url, { signal })).json();
}

/** The bytes at an address. */
export async function requestBytes(url: string, signal: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await request(url, { signal })).arrayBuffer());
}
