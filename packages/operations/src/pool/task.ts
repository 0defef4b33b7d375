import type { Hashing } from "@gridlens/evidence";
import type { Imaging } from "../framework/imaging.ts";

/** The parts of a host that its threads have too. */
export interface ThreadHost {
  imaging(): Promise<Imaging>;
  hashing(): Promise<Hashing>;
}

export interface TaskTools extends ThreadHost {
  /** Gives bytes to put in the result, which then leave the thread without a copy. The task must not keep them. */
  handOver(bytes: Uint8Array): Uint8Array<ArrayBuffer>;
}

/** Work for a thread. Its input and its result are plain data. */
export type Task<Input, Result> = (input: Input, tools: TaskTools) => Result | Promise<Result>;
