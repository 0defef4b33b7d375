import {
  chmodSync,
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { atPath } from "./file-error.ts";

export interface WriteOptions {
  /** Replace a file that exists. Without it, that is the error `already-exists`. */
  force?: boolean;
}

const TEMPORARY = /^\.gridlens-(\d+)-\w+\.tmp$/;
const unfinished = new Set<string>();
const swept = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Creates a folder for output, and removes the temporary files that a killed run left in it. */
export function prepareFolder(folder: string): void {
  atPath(folder, () => {
    mkdirSync(folder, { recursive: true });
    if (swept.has(folder)) return;
    swept.add(folder);
    for (const name of readdirSync(folder)) {
      const pid = TEMPORARY.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
    }
  });
}

/** Throws `already-exists` unless `path` is free or may be replaced. Call it before long work, to fail early. */
export function checkWritable(path: string, { force = false }: WriteOptions = {}): void {
  if (!atPath(path, () => lstatSync(path, { throwIfNoEntry: false }))) return;
  if (atPath(path, () => statSync(path, { throwIfNoEntry: false }))?.isFile() === false) {
    throw new GridlensError("already-exists", "this is a folder or a device; give the name of a file", { path });
  }
  if (!force) throw new GridlensError("already-exists", "it already exists; add --force to replace it", { path });
}

/**
 * A file that is written under a temporary name and appears under its own only when whole. If the process exits
 * first, the temporary file is removed. Use it on the main thread: a worker that is ended cannot clean up.
 */
export class OutputFile {
  readonly path: string;
  readonly #temporary: string;
  readonly #options: WriteOptions;
  #fd: number | null;

  constructor(path: string, options: WriteOptions = {}) {
    checkWritable(path, options);
    prepareFolder(dirname(path));
    this.path = path;
    this.#options = options;
    this.#temporary = join(dirname(path), `.gridlens-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.#fd = atPath(path, () => openSync(this.#temporary, "wx"));
    if (unfinished.size === 0) process.once("exit", removeUnfinished);
    unfinished.add(this.#temporary);
  }

  /** Appends. A failure discards the file. */
  write(data: Uint8Array | string): void {
    this.#attempt((fd) => writeFileSync(fd, data));
  }

  /** Gives the file its name. */
  commit(): void {
    this.#attempt((fd) => {
      checkWritable(this.path, this.#options);
      const replaced = statSync(this.path, { throwIfNoEntry: false });
      if (replaced) {
        // After a power cut, the name must hold the old content or the new, never an empty file.
        fsyncSync(fd);
        chmodSync(this.#temporary, replaced.mode);
      }
      this.#close();
      renameSync(this.#temporary, this.path);
    });
    this.#forget();
  }

  /** Removes what was written. Does nothing after `commit`. */
  discard(): void {
    if (!unfinished.has(this.#temporary)) return;
    this.#close();
    rmSync(this.#temporary, { force: true });
    this.#forget();
  }

  #attempt(action: (fd: number) => void): void {
    const fd = this.#fd;
    if (fd === null) throw new GridlensError("invalid-argument", "the file is already closed", { path: this.path });
    try {
      atPath(this.path, () => action(fd));
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = null;
    if (fd !== null) closeSync(fd);
  }

  #forget(): void {
    unfinished.delete(this.#temporary);
    if (unfinished.size === 0) process.off("exit", removeUnfinished);
  }
}

/** Writes a whole file, or nothing. Missing folders are created. */
export function writeOutput(path: string, data: Uint8Array | string, options: WriteOptions = {}): void {
  const file = new OutputFile(path, options);
  file.write(data);
  file.commit();
}

/** Replaces the content of a file in one step. A symbolic link stays a link, and its target changes. */
export function replaceFile(path: string, data: Uint8Array | string): void {
  const target = atPath(path, () => realpathSync.native(path));
  writeOutput(target, data, { force: true });
}
