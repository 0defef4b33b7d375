import { serve } from "@gridlens/testing/serve";
import { expect, onTestFinished } from "vitest";
import type { Listing, SourceList } from "../src/api.ts";

/** Serves these paths for the length of a test, and waits until the first has been read. */
export async function served(args: string[], home?: string) {
  const { url, stop } = await serve(args, home);
  onTestFinished(stop);
  const { sources } = (await (await fetch(`${url}api/sources`)).json()) as SourceList;
  const source = `${url}api/sources/${sources[0]?.id}`;
  const list = async (query = ""): Promise<Listing> =>
    (await fetch(`${source}/entries?${query}`)).json() as Promise<Listing>;
  await expect.poll(async () => (await list()).reading, { timeout: 120_000 }).toBe(false);
  return { url, sources, source, list };
}
