// The files that were handed over for a check: named, in folders, or in zips.
import { GridlensError, type PassedOver, type Volume } from "@gridlens/core";
import { containerFormat, HEAD_BYTES, isNamedAsOtherPacking, openContainer } from "@gridlens/volumes/internal";
import { isInside, readFile, realPathOf, walkVolume, withFile } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";

/** How many zips may lie inside each other. */
const MAX_DEPTH = 3;
const CONTAINER_NAME = /\.(?:zip|tar|tgz|tar\.gz)$/i;

/** A file that was handed over. */
export class InputFile {
  readonly path: string;
  /** The last part of its path. */
  readonly name: string;
  /** Whether the caller named this file, and not only a folder or a zip above it. */
  readonly named: boolean;
  readonly #volume: Volume;
  readonly #roots: readonly string[];

  /** `roots` are the folders in which its references may be followed. */
  constructor(volume: Volume, path: string, named: boolean, roots: readonly string[]) {
    this.path = path;
    this.name = volume.nameOf(path);
    this.named = named;
    this.#volume = volume;
    this.#roots = roots;
  }

  /** The same text for every path that leads to this file. */
  get realPath(): string {
    return realPathOf(this.#volume, this.path);
  }

  /** Its size and its first bytes. A file that cannot be opened seems empty here, and `read` says why. */
  peek(length: number): { size: number; head: Uint8Array } {
    try {
      return withFile(this.#volume, this.path, (file) => ({ size: file.size, head: file.read(0, length) }));
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
      return { size: 0, head: new Uint8Array() };
    }
  }

  read(): Uint8Array {
    return readFile(this.#volume, this.path);
  }

  /**
   * The file at a path from this one's folder, with `/` between its parts. It is `null` unless it lies in a folder or
   * a zip that was handed over, or in or below the folder of a file that was named. Links are followed no further.
   */
  neighbor(relativePath: string): InputFile | null {
    const volume = this.#volume;
    let path = volume.parentOf(this.path);
    try {
      for (const part of relativePath.split("/")) {
        path = part === ".." ? volume.parentOf(realPathOf(volume, path)) : volume.join(path, part);
      }
      const isThere = this.#roots.some((root) => isInside(volume, path, root)) && volume.stat(path)?.kind === "file";
      return isThere ? new InputFile(volume, path, false, this.#roots) : null;
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
      return null;
    }
  }
}

/** Collects the files at some paths, and opens the zips among them for the length of a job. */
class Collector {
  readonly files: InputFile[] = [];
  readonly passedOver: PassedOver[] = [];
  readonly #job: Job<never>;
  readonly #isLeftOut: (path: string) => boolean;
  readonly #seen = new Set<string>();

  constructor(job: Job<never>, isLeftOut: (path: string) => boolean) {
    this.#job = job;
    this.#isLeftOut = isLeftOut;
  }

  add(volume: Volume, paths: readonly string[], depth: number): void {
    const roots: string[] = [];
    const onLeftOut = (file: PassedOver): void => void this.passedOver.push(file);
    for (const given of paths) {
      try {
        const zip = containerAbove(volume, given);
        if (zip !== null) {
          this.#addContainer(volume, zip, depth, given);
          continue;
        }
        roots.push(volume.stat(given)?.kind === "folder" ? given : volume.parentOf(given));
      } catch (error) {
        this.#job.fail(given, error);
        continue;
      }
      for (const { path, named, error } of walkVolume(volume, [given], onLeftOut)) {
        if (error) this.#job.fail(path, error);
        else if (depth > 0 || !this.#isLeftOut(path))
          this.#addFile(volume, new InputFile(volume, path, named, roots), depth);
      }
    }
  }

  #addFile(volume: Volume, file: InputFile, depth: number): void {
    const { path, name, realPath } = file;
    // A file that is reached twice would be paid for twice.
    if (this.#seen.has(realPath)) return;
    this.#seen.add(realPath);
    if (name.startsWith("._") && !file.named) this.passedOver.push({ path, reason: "mac-attributes" });
    else if (isNamedAsOtherPacking(name)) this.passedOver.push({ path, reason: "other-packing" });
    else if (!CONTAINER_NAME.test(name)) this.files.push(file);
    else if (depth >= MAX_DEPTH) this.passedOver.push({ path, reason: "too-deep" });
    else this.#addContainer(volume, path, depth, path);
  }

  /** `wanted` is the container's own path, or one inside it. */
  #addContainer(volume: Volume, path: string, depth: number, wanted: string): void {
    const { host, defer, fail } = this.#job;
    try {
      const format = containerFormat(
        withFile(volume, path, (file) => file.read(0, HEAD_BYTES)),
        host.runtime,
      );
      if (!format) throw new GridlensError("wrong-format", "this is not a zip or a tar, or its start is missing");
      const container = openContainer(volume, path, format, host.runtime);
      defer(() => container.close());
      const inner = container.volume();
      for (const fault of inner.faults) fail(path, fault);
      this.add(inner, [wanted], depth + 1);
    } catch (error) {
      fail(path, error);
    }
  }
}

/** The zip that a path leads through, as the paths in records may. */
function containerAbove(volume: Volume, path: string): string | null {
  for (const { index, 0: found } of path.matchAll(/\.(?:zip|tar|tgz|tar\.gz)(?=[\\/].)/gi)) {
    const outer = path.slice(0, index + found.length);
    if (volume.stat(outer)?.kind === "file") return outer;
  }
  return null;
}

/** Every file at `paths`, in the order of their names. What cannot be opened fails the job, and the rest goes on. */
export function collectInputs(
  job: Job<never>,
  paths: readonly string[],
  isLeftOut: (path: string) => boolean = () => false,
): { files: InputFile[]; passedOver: PassedOver[] } {
  const collector = new Collector(job, isLeftOut);
  collector.add(job.host.volume, paths, 0);
  return collector;
}
