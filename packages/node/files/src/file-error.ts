import { type ErrorCode, GridlensError, withPath } from "@gridlens/core";

const CAUSES: Record<string, [ErrorCode, string]> = {
  ENOENT: ["not-found", "no such file or folder; check the spelling, and put a path with spaces in quotes"],
  ENOTDIR: ["not-found", "a part of this path is a file, not a folder"],
  EACCES: ["permission-denied", "permission denied"],
  EPERM: ["permission-denied", "permission denied"],
  EROFS: ["permission-denied", "the disk is read-only; choose another place"],
  EBUSY: ["permission-denied", "another program has it locked; close that program and try again"],
  EEXIST: ["already-exists", "a file of this name is in the way"],
  EISDIR: ["wrong-format", "this is a folder, and a file is needed"],
  ENOSPC: ["disk-full", "the disk is full; free some space and run the command again"],
  EDQUOT: ["disk-full", "the disk quota is used up; free some space and run the command again"],
  EFBIG: ["disk-full", "the file is larger than this disk allows"],
  ELOOP: ["io", "its symbolic links form a loop"],
  ENAMETOOLONG: ["io", "the path is too long"],
};

/** Windows passes `"My Pics\"` on as `My Pics"`, and PowerShell completes the name of a folder just so. */
const SWALLOWED_QUOTE = "no such file or folder; leave out the backslash before the closing quote";

/** Turns an error of the file system into a `GridlensError` that names the file and says the cause in plain words. */
export function fileError(error: unknown, path: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return withPath(error, path);
  const [code, message] = CAUSES[String(error.code)] ?? ["io", error.message];
  const hint = code === "not-found" && path.includes('"') ? SWALLOWED_QUOTE : undefined;
  return new GridlensError(code, hint ?? message, { path, cause: error });
}

/** Runs `action`. Whatever it throws about a file or its content then names `path`. */
export function atPath<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, path);
  }
}
