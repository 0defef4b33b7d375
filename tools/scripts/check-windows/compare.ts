import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type CliRun, filesIn, gridlens, scratchFolder } from "@gridlens/testing";
import type { Setting } from "./setting.ts";

const STARTED = Date.now() - 1000;
/** As in a record, or in a report. */
const TIME = /\d{4}-\d\d-\d\d(?:T[\d:.]+Z| [\d:]+ UTC)/g;
/** A manifest and a report's list hold paths, so only their text can be compared. */
const LIST_HASH = /(?<=manifest is |Its SHA-256 is <code>)[\da-f]{64}/g;
/** A file that differs fails the command that wrote it, and no later one. */
const compared = new Set<string>();

/** Text without what has to differ: the separators of paths, the working folder, and the time of this run. */
function levelled(text: string, { work }: Setting): string {
  return text
    .replace(/\\+/g, "/")
    .replaceAll(work.windows.replace("\\", "/"), "<work>")
    .replaceAll(work.twin, "<work>")
    .replace(LIST_HASH, "<hash>")
    .replace(TIME, (time) => (Date.parse(time) >= STARTED && Date.parse(time) <= Date.now() ? "<now>" : time));
}

/** Shows the place where they part. The assertion's own report of a long text leaves it out. */
function assertSameText(ours: string, theirs: string): void {
  let at = 0;
  while (at < ours.length && ours[at] === theirs[at]) at++;
  const around = (text: string): string => text.slice(Math.max(0, at - 100), at + 100);
  assert.equal(around(ours), around(theirs));
}

/** Runs a line on both systems, and asserts that it gives the status, the same output and the same files. */
export async function compare(setting: Setting, status: number, line: string): Promise<void> {
  const { work } = setting;
  const onWindows = setting.run(line.replaceAll("/", "\\"));
  const args = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""));
  const onLinux = gridlens(args, { cwd: work.twin, env: { HOME: scratchFolder(), GRIDLENS_CHARACTER: "" } });
  const printed = (run: CliRun): CliRun => {
    return { status: run.status, stdout: levelled(run.stdout, setting), stderr: levelled(run.stderr, setting) };
  };
  assert.deepEqual(printed(await onWindows), printed(onLinux));
  assert.equal(onLinux.status, status, onLinux.stderr);

  const written = (folder: string): string[] =>
    existsSync(join(folder, "out")) ? filesIn(join(folder, "out")).map((path) => relative(folder, path)) : [];
  assert.deepEqual(written(work.path), written(work.twin));
  for (const name of written(work.path).filter((each) => !compared.has(each))) {
    compared.add(name);
    const [ours, theirs] = [readFileSync(join(work.path, name)), readFileSync(join(work.twin, name))];
    if (isUtf8(theirs)) assertSameText(levelled(String(ours), setting), levelled(String(theirs), setting));
    else assert.ok(ours.equals(theirs), `${name} differs`);
  }
}
