// Where `fix` writes, for `texture check` and `upload check`.
import { GridlensError, UniqueNames } from "@gridlens/core";
import { realPathOf } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";
import { UsageError } from "../framework/schemas.ts";

export interface FixFolderOptions {
  /** Writes a copy of each file, with what can be fixed put right. It needs `out`. */
  fix?: boolean;
  /** The folder for `fix`. */
  out?: string;
  /** Replaces files that exist. An original is never replaced. */
  force?: boolean;
}

export function checkFixOptions({ fix, out }: FixFolderOptions, what: string): void {
  if (fix && out === undefined) throw new UsageError(`\`fix\` needs a folder for the fixed ${what}: add \`out\` DIR`);
  if (!fix && out !== undefined) throw new UsageError("`out` is where `fix` writes: add `fix`");
}

/** Writes new files under names that do not collide, and never over an original. */
export class OutputFolder {
  readonly #job: Job<never>;
  readonly #folder: string;
  readonly #force: boolean;
  readonly #names: UniqueNames;
  readonly #originals: Set<string>;

  constructor(job: Job<never>, folder: string, originals: readonly string[], force = false) {
    const { existing, uniqueNames } = job.host.output;
    this.#job = job;
    this.#folder = folder;
    this.#force = force;
    this.#names = uniqueNames?.() ?? new UniqueNames();
    this.#originals = new Set(existing ? originals.map((path) => realPathOf(existing, path)) : []);
  }

  /** The path for a new file. `extension` includes its dot. */
  claim(stem: string, extension: string): string {
    return this.#job.host.volume.join(this.#folder, this.#names.claim(stem, extension));
  }

  /** A file that already has these bytes is left alone, so that a job can be run again. It says whether it wrote. */
  async save(path: string, bytes: Uint8Array): Promise<boolean> {
    const { existing } = this.#job.host.output;
    if (existing && this.#originals.has(realPathOf(existing, path))) {
      throw new GridlensError(
        "already-exists",
        "the fix would replace this original, which is in the way; choose another folder",
        { path },
      );
    }
    return this.#job.save(path, bytes, { force: this.#force, keepSame: true });
  }
}
