// What the jobs that turn many files into many others share.
import { type ErrorRecord, GridlensError, UniqueNames, type Volume } from "@gridlens/core";
import type { Job } from "../framework/operation.ts";
import { type Schema, wholeNumber } from "../framework/schemas.ts";
import { unpackError } from "../pool/messages.ts";
import type { Pool } from "../pool/pool.ts";

export const jobCount: Schema<number> = wholeNumber(1, 256);

/** The parts of a job that a batch needs. The released functions of `@gridlens/imaging` give their own. */
export interface Batch extends Pick<Job<never>, "signal" | "save"> {
  volume: Volume;
  /** What already lies where the files go. */
  existing: Volume | null;
  pool: Pool;
  names: UniqueNames;
  /** Makes the folder to write to, and throws if it cannot be written to. */
  prepare(folder: string): void;
  crc32(bytes: Uint8Array, before: number): number;
  /** Frees the buffers behind these bytes ahead of the garbage collector. */
  release?(...bytes: Uint8Array[]): void;
}

export async function batchOf({ host, signal, save }: Job<never>): Promise<Batch> {
  const { volume, output, runtime } = host;
  return {
    ...{ signal, save, volume, existing: output.existing, pool: await host.pool() },
    names: output.uniqueNames?.() ?? new UniqueNames(),
    prepare: (folder) => output.prepare?.(folder),
    crc32: (bytes, before) => runtime.crc32(bytes, before),
  };
}

/** After these, every other file would fail the same way. */
export function stopsAllWriting(error: unknown): boolean {
  return error instanceof GridlensError && (error.code === "disk-full" || error.code === "permission-denied");
}

/** Reports a failure that a batch has already turned into a record. */
export function failWith(job: Job<never>, { path, error }: ErrorRecord): void {
  job.fail(path, unpackError(error));
}
