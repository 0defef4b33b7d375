import { GridlensError, withPath } from "@gridlens/core";

/** A container ends early, or cannot be read beyond some place. */
export function archiveFault(how: "cut short" | "damaged", cause?: unknown): GridlensError {
  const message = `the archive is ${how}; what lies before that place was read`;
  return new GridlensError(how === "cut short" ? "truncated" : "malformed", message, { cause });
}

/** Runs `action`. What it throws about content then names `path`. */
export function naming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withPath(error, path);
  }
}

/** Runs `action`, and gives the fault that ended it, if any. A failure of the disk names its own path, and is thrown. */
export function faultsOf(path: string, action: () => void): GridlensError[] {
  try {
    action();
    return [];
  } catch (error) {
    if (!(error instanceof GridlensError) || error.path !== undefined) throw error;
    return [withPath(error, path) as GridlensError];
  }
}
