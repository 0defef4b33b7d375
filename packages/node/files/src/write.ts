import {
  chmodSync,
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { GridlensError } from "@gridlens/core";
import { atPath } from "./file-error.ts";
import { systemPath } from "./file-names.ts";
import { guardFile, guardFolder, guardReplacement } from "./guard.ts";
import { existingRealPath } from "./paths.ts";
import { renameWhenFree } from "./rename.ts";

export interface WriteOptions {
  /** Replace a file that exists. Without it, that is the error `already-exists`. */
  force?: boolean;
}

const TEMPORARY = /^\.gridlens-(\d+)-\w+\.tmp$/;
const unfinished = new Set<string>();
const swept = new Set<string>();
let lastFolder = "";

const LOCK_NAME = ".gridlens.lock";

function remove(path: string): void {
  try {
    rmSync(systemPath(path), { force: true });
  } catch {
    // A virus scanner may hold it. The next run sweeps it, and the failure that led here is the one to report.
  }
}

function removeUnfinished(): void {
  for (const path of unfinished) remove(path);
}

/** Has a file removed if the process exits before `forget` is called. */
function removeAtExit(path: string): void {
  if (unfinished.size === 0) process.once("exit", removeUnfinished);
  unfinished.add(path);
}

function forget(path: string): void {
  unfinished.delete(path);
  if (unfinished.size === 0) process.off("exit", removeUnfinished);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

function sweep(folder: string): void {
  swept.add(folder);
  try {
    for (const name of readdirSync(systemPath(folder))) {
      const pid = TEMPORARY.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) remove(join(folder, name));
    }
  } catch {
    // A folder that cannot be listed may still be written to.
  }
}

function makeFolder(real: string): void {
  try {
    mkdirSync(systemPath(real), { recursive: true });
  } catch (error) {
    // Windows refuses to make the root of a drive or a share, though it is there.
    if (!statSync(systemPath(real), { throwIfNoEntry: false })?.isDirectory()) throw error;
  }
  if (!swept.has(real)) sweep(real);
}

/**
 * Creates a folder for output, and removes the temporary files that a killed run left in it. Inside a viewer's cache
 * or a store that is being read, it throws `invalid-argument`, as every function here does.
 */
export function prepareFolder(folder: string): void {
  const real = guardFolder(folder);
  atPath(folder, () => makeFolder(real));
}

/** A lock holds the id of its process. One without an id is being written at this moment, unless it is old. */
function isHeld(lock: string): boolean {
  const stats = statSync(systemPath(lock), { throwIfNoEntry: false });
  const pid = stats ? Number(readFileSync(systemPath(lock), "latin1")) : 0;
  return pid > 0 ? isRunning(pid) : stats !== undefined && Date.now() - stats.mtimeMs < 10_000;
}

/**
 * Creates a folder, and keeps other runs out of it until the function returned is called. Throws `refusal` if another
 * run has it. The lock of a run that was killed is taken over.
 */
export function lockFolder(folder: string, refusal: string): () => void {
  prepareFolder(folder);
  const lock = join(guardFolder(folder), LOCK_NAME);
  atPath(folder, () => {
    if (exists(lock, folder) && !isHeld(lock)) remove(lock);
    try {
      writeFileSync(systemPath(lock), String(process.pid), { flag: "wx" });
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== "EEXIST") throw cause;
      throw new GridlensError("io", refusal, { path: folder, cause });
    }
  });
  removeAtExit(lock);
  return () => {
    remove(lock);
    forget(lock);
  };
}

function exists(real: string, path: string): boolean {
  return atPath(path, () => lstatSync(systemPath(real), { throwIfNoEntry: false })) !== undefined;
}

function checkReplaceable(real: string, path: string, { force = false }: WriteOptions): void {
  if (atPath(path, () => statSync(systemPath(real), { throwIfNoEntry: false }))?.isFile() === false) {
    throw new GridlensError("already-exists", "this is a folder or a device; give the name of a file", { path });
  }
  if (!force) throw new GridlensError("already-exists", "it already exists", { path });
}

/** The real path to write to, so that the place that is written is the place that was judged. */
function destinationOf(path: string, options: WriteOptions): string {
  if (path.endsWith("/") || path.endsWith(sep)) {
    throw new GridlensError("invalid-argument", "this names a folder; give the name of a file", { path });
  }
  const real = guardFile(path);
  if (exists(real, path)) {
    guardReplacement(real, path);
    checkReplaceable(real, path, options);
  }
  return real;
}

/**
 * Throws `already-exists` unless `path` is free or may be replaced, and `invalid-argument` if it lies inside a viewer's
 * cache or a store that is being read. Call it before long work, to fail early.
 */
export function checkWritable(path: string, options: WriteOptions = {}): void {
  destinationOf(path, options);
}

/**
 * A file that is written under a temporary name and appears under its own only when whole. If the process exits
 * first, the temporary file is removed. Use it on the main thread: a worker that is ended cannot clean up.
 */
export class OutputFile {
  readonly path: string;
  readonly #destination: string;
  readonly #temporary: string;
  readonly #options: WriteOptions;
  #fd: number | null;

  constructor(path: string, options: WriteOptions = {}) {
    this.#destination = destinationOf(path, options);
    const folder = dirname(this.#destination);
    // While a batch is under way, as its unfinished manifest shows, its folder need not be made again for each file.
    if (folder !== lastFolder || unfinished.size === 0) atPath(dirname(path), () => makeFolder(folder));
    lastFolder = folder;
    this.path = path;
    this.#options = options;
    this.#temporary = join(folder, `.gridlens-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.#fd = atPath(path, () => openSync(systemPath(this.#temporary), "wx"));
    removeAtExit(this.#temporary);
  }

  /** Appends. A failure discards the file. */
  write(data: Uint8Array | string): void {
    this.#attempt((fd) => writeFileSync(fd, data));
  }

  /** Gives the file its name. */
  commit(): void {
    this.#attempt((fd) => {
      const destination = systemPath(this.#destination);
      const isThere = exists(this.#destination, this.path);
      if (isThere) checkReplaceable(this.#destination, this.path, this.#options);
      const replaced = isThere && statSync(destination, { throwIfNoEntry: false });
      if (replaced) {
        // After a power cut, the name must hold the old content or the new, never an empty file.
        fsyncSync(fd);
        chmodSync(systemPath(this.#temporary), replaced.mode);
      }
      this.#close();
      renameWhenFree(this.#temporary, this.#destination);
    });
    forget(this.#temporary);
  }

  /** Removes what was written. Does nothing after `commit`. */
  discard(): void {
    if (!unfinished.has(this.#temporary)) return;
    this.#close();
    remove(this.#temporary);
    forget(this.#temporary);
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
}

/**
 * Writes a whole file, or nothing. Missing folders are created.
 *
 * @example
 * writeOutput("out/list.txt", "text", { force: true });
 */
export function writeOutput(path: string, data: Uint8Array | string, options: WriteOptions = {}): void {
  const file = new OutputFile(path, options);
  file.write(data);
  file.commit();
}

/** Replaces the content of a file in one step. A symbolic link stays a link, and its target changes. */
export function replaceFile(path: string, data: Uint8Array | string): void {
  const target = atPath(path, () => existingRealPath(path));
  guardFile(path);
  writeOutput(target, data, { force: true });
}
