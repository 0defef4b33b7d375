// Runs an operation as the app does: on the server, or in the built gridlens.html.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Page } from "@gridlens/testing/browser";
import { inputsWith, JOBS_URL, type JobRequest, type JobResult, mapInputs, readJob } from "../src/job-api.ts";

/** Stands for a file or a folder of the disk, wherever a request takes a path. The job knows it by its last name. */
export interface DiskInput {
  disk: string;
}

/** All that a job gave. One that fails as a whole rejects, with the `code` and `message` of its error. */
export type Answer = Omit<JobResult, "files"> & { files: Record<string, Buffer> };

function filesAt(top: string): { path: string; full: string }[] {
  const below = statSync(top).isFile() ? [""] : readdirSync(top, { recursive: true, encoding: "utf8" });
  const all = below.map((name) => join(top, name)).filter((full) => statSync(full).isFile());
  return all.map((full) => ({ path: relative(dirname(top), full).replaceAll("\\", "/"), full }));
}

/** `url` is that of a running `gridlens serve`. */
export async function runOnServer(url: string, request: JobRequest): Promise<Answer> {
  const contents: Buffer[] = [];
  const line = mapInputs(request, (input) => {
    if (!("disk" in input)) return input;
    const sent = filesAt((input as DiskInput).disk).map(({ path, full }) => {
      contents.push(readFileSync(full));
      return { path, size: statSync(full).size, lastModified: statSync(full).mtimeMs };
    });
    return { sent };
  });
  const body = new Blob([`${JSON.stringify(line)}\n`, ...contents]);
  const { files, ...rest } = await readJob(await fetch(new URL(JOBS_URL, url), { method: "POST", body }));
  const named = files.map(async ({ path, content }) => [path, Buffer.from(await content.arrayBuffer())]);
  return { ...rest, files: Object.fromEntries(await Promise.all(named)) };
}

/** `page` is one that `visitOneFile` gave. */
export async function runOnPage(page: Page, request: JobRequest): Promise<Answer> {
  const ids = new Map<object, string>();
  for (const input of inputsWith<DiskInput>(request, "disk")) {
    const id = `input-${Math.random().toString(36).slice(2)}`;
    const props = { id, type: "file", hidden: true, webkitdirectory: statSync(input.disk).isDirectory() };
    await page.evaluate((all) => document.body.append(Object.assign(document.createElement("input"), all)), props);
    await page.setInputFiles(`#${id}`, input.disk);
    ids.set(input, id);
  }
  const order = JSON.stringify(mapInputs(request, (input) => (ids.has(input) ? { input: ids.get(input) } : input)));
  const { error, files, ...rest } = await page.evaluate(async (text) => {
    const filesOf = (id: string) =>
      [...document.querySelector(`#${id}`).files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    try {
      const given = JSON.parse(text, (_, value) => (value?.input ? { files: filesOf(value.input) } : value));
      const result = await globalThis.gridlens.runJob(given);
      const read = async ({ path, content }) => [path, new Uint8Array(await content.arrayBuffer())];
      return { ...result, files: await Promise.all(result.files.map(read)) };
    } catch ({ code, message }) {
      return { error: { code, message } };
    }
  }, order);
  if (error) throw Object.assign(new Error(), error);
  return { ...rest, files: Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes)])) };
}
