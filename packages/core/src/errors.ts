/** Why an operation failed. Codes are stable; messages may be reworded. */
export type ErrorCode =
  /** The input has no bytes. */
  | "empty"
  /** The input ends before the structure that it began. */
  | "truncated"
  /** The input is not of the kind that was asked for. */
  | "wrong-format"
  /** The input is of the right kind, but breaks its format's rules. */
  | "malformed"
  /** The input is valid, but uses a feature or version that gridlens does not read. */
  | "unsupported"
  /** The input can be read in more than one way. */
  | "ambiguous"
  /** The input passes one of the stated `LIMITS`. */
  | "limit-exceeded"
  /** A texture cache body, which lacks the first bytes of its codestream. */
  | "cache-body"
  /** An index names data that is not there. */
  | "missing-data"
  /** The caller gave a value that cannot be used. */
  | "invalid-argument"
  | "not-found"
  | "permission-denied"
  | "already-exists"
  | "disk-full"
  /** Any other failure of the file system, a socket or a worker. */
  | "io"
  /** A fault in gridlens itself. */
  | "internal";

/** Where a failure lies, as far as it is known. */
export interface ErrorPlace {
  /** The file. Packages that take bytes leave this to their caller. */
  path?: string;
  /** Byte offset, in binary data. */
  offset?: number;
  /** Line number from 1, in text. */
  line?: number;
}

/** The one error class that gridlens packages throw. */
export class GridlensError extends Error {
  override readonly name: string = "GridlensError";
  readonly code: ErrorCode;
  readonly path: string | undefined;
  readonly offset: number | undefined;
  readonly line: number | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorPlace & { cause?: unknown } = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.path = details.path;
    this.offset = details.offset;
    this.line = details.line;
  }
}

/** A failure as plain data. */
export interface ErrorInfo {
  code: ErrorCode;
  message: string;
  offset?: number;
  line?: number;
}

/** The record that stands in a batch for an input that failed. */
export interface ErrorRecord {
  path: string;
  error: ErrorInfo;
}

/** Turns anything thrown into plain data. What is not a `GridlensError` has the code `internal`. */
export function describeError(error: unknown): ErrorInfo {
  if (!(error instanceof GridlensError)) {
    return { code: "internal", message: error instanceof Error ? error.message : String(error) };
  }
  const info: ErrorInfo = { code: error.code, message: error.message };
  if (error.offset !== undefined) info.offset = error.offset;
  if (error.line !== undefined) info.line = error.line;
  return info;
}

/** Whether an error is about content, as opposed to the file system, which names its file. */
export function isContentFault(error: unknown): error is GridlensError {
  return error instanceof GridlensError && error.path === undefined;
}

/** Names the file in a `GridlensError` that names none. Any other error is returned as it is. */
export function withPath(error: unknown, path: string): unknown {
  if (!isContentFault(error)) return error;
  return new GridlensError(error.code, error.message, { path, offset: error.offset, line: error.line, cause: error });
}
