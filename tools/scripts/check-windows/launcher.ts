import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { serve } from "@gridlens/testing/serve";
import { type Setting, until } from "./setting.ts";

const LAUNCHER = "Open gridlens.cmd";
const ADDRESS = /^http:\/\/127\.0\.0\.1:\d+\/$/m;

async function bytesAt(url: string): Promise<Buffer> {
  const response = await fetch(url);
  assert.ok(response.ok, `${url} answers ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

const jsonAt = async <T>(url: string): Promise<T> => JSON.parse(String(await bytesAt(url)));
const sourcesAt = async (url: string): Promise<{ id: string; name: string; path: string }[]> =>
  (await jsonAt<{ sources: [] }>(`${url}api/sources`)).sources;

/** The page, and the bytes and the thumbnail of each entry of the first source. */
async function shownAt(url: string): Promise<Buffer[]> {
  const entries = `${url}api/sources/${(await sourcesAt(url))[0]?.id}/entries`;
  for (;;) {
    const listing = await jsonAt<{ reading: boolean; entries: { id: string }[] }>(`${entries}?sort=uuid`);
    if (!listing.reading) {
      assert.ok(listing.entries.length > 0);
      const parts = listing.entries.flatMap(({ id }) => [`${entries}/${id}/content`, `${entries}/${id}/thumbnail`]);
      return Promise.all([`${url}gallery`, ...parts].map(bytesAt));
    }
    await setTimeout(100);
  }
}

/** A folder is dropped on the launcher; it is double-clicked; another folder is dropped. Each on the first one's port. */
export async function checkLauncher({ start, work, home }: Setting): Promise<void> {
  cpSync(join(work.path, "caches", "viewer"), join(home, "AppData", "Local", "Firestorm_x64"), { recursive: true });
  const first = start(LAUNCHER, `"${work.windows}\\caches\\viewer" --port 0`);
  const url = await until(first, ADDRESS);
  assert.equal(await until(first, /(?<=Please start one, and open )\S+/), `${url}gallery`);
  assert.deepEqual(
    (await sourcesAt(url)).map(({ name }) => name),
    ["viewer", "Firestorm"],
  );
  const onLinux = await serve([join(work.twin, "caches", "viewer")]);
  try {
    assert.deepEqual(await shownAt(url), await shownAt(onLinux.url));
  } finally {
    await onLinux.stop();
  }

  const port = `--port ${new URL(url).port}`;
  const { status, stdout } = await start(LAUNCHER, port).ended;
  assert.deepEqual([status, stdout], [0, `${url}\n`]);

  const other = await until(start(LAUNCHER, `"${work.windows}\\caches\\vfs" ${port}`), ADDRESS);
  assert.equal((await sourcesAt(other))[0]?.path, `${work.windows}\\caches\\vfs`);
}
