// An error in a caller's own callback must reach the caller. It must never be reported as damage to a file.

class CallerFailure extends Error {}

/** Wraps a callback that is called from inside code which catches the errors of files. */
export function callersOwn<Args extends unknown[]>(
  callback: ((...args: Args) => void) | undefined,
): (...args: Args) => void {
  return (...args) => {
    try {
      callback?.(...args);
    } catch (cause) {
      throw new CallerFailure("a callback failed", { cause });
    }
  };
}

/** Call this first in a `catch`. If a wrapped callback threw, it throws that again. */
export function passOnCallerFailure(error: unknown): void {
  if (error instanceof CallerFailure) throw error.cause;
}
