// The job protocol: how the page has a back end run an operation, and what it hears back.
import type { ErrorInfo } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { Outcome, Progress } from "../index.ts";

export const JOBS_URL = "/api/jobs";

/** Stands for an open source, wherever an argument or an option takes a path. */
export interface SourceInput {
  source: string;
  /** Opens it anew for this job, so that the answer is about the files as they are now. */
  fresh?: boolean;
}

/** A file that comes with a request. Its path starts with the folder that was chosen, if one was. */
export interface SentFile {
  path: string;
  size: number;
  /** In milliseconds, as a browser gives it. */
  lastModified: number;
}

/** Stands for some sent files, as the paths of the files and folders at their top. */
export interface SentInput {
  sent: SentFile[];
}

/** Asks for one page of the records. The back end keeps them all, for the other pages. */
export interface RowWindow {
  offset: number;
  limit: number;
  /** The field by which the records are counted, such as `event`. */
  by?: string;
  /** Only the records that have this value in that field. */
  kind?: string;
  /** Runs the job even if its records were kept. */
  anew?: boolean;
}

/** The first line of a request. The bytes of the sent files follow it, in the order in which it names them. */
export interface JobRequest {
  /** The name of a command: "cache check". */
  operation: string;
  args: unknown[];
  options?: Record<string, unknown>;
  rows?: RowWindow;
  /** Sends all the files that the job writes as one zip of this name. */
  zip?: string;
  /** `false` leaves the records out of the answer. */
  records?: boolean;
}

/** How many records there are, where only a page of them was sent. */
export interface RowCounts {
  /** Of the chosen kind. */
  total: number;
  /** Of each kind, whichever is chosen. */
  counts: Record<string, number>;
}

/** A line of the answer. The last is an outcome or an error. */
export type JobEvent =
  | { progress: Progress }
  | { record: unknown }
  | { note: Finding }
  /** So many bytes of an output file follow this line. Files go by numbers, since several may be under way. */
  | { file?: number; bytes: number }
  /** The file is whole and has this path, or was given up. */
  | { file: number; path: string | null }
  | { outcome: Outcome; rows?: RowCounts }
  | { error: ErrorInfo };

/** Gives a request with each argument and option, or each item of one that is a list, put through `change`. */
export function mapInputs<Request extends JobRequest>(request: Request, change: (input: object) => unknown): Request {
  const map = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.flatMap(map);
    return typeof value === "object" && value !== null ? change(value) : value;
  };
  const args = request.args.map(map);
  const options = Object.entries(request.options ?? {}).map(([name, value]) => [name, map(value)]);
  return { ...request, args, options: Object.fromEntries(options) };
}

/** The arguments, options and items of a request that have some key, in the order of `mapInputs`. */
export function inputsWith<Input>(request: JobRequest, key: keyof Input): Input[] {
  const values = [...request.args, ...Object.values(request.options ?? {})].flat(Number.POSITIVE_INFINITY);
  return values.filter((value) => typeof value === "object" && value !== null && key in value) as Input[];
}
