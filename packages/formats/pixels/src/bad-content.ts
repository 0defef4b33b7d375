import { type ErrorCode, isContentFault } from "@gridlens/core";
import { KernelError } from "@gridlens/decoder/internal";

const NOT_OF_CONTENT: ErrorCode[] = ["internal", "io", "invalid-argument"];

/** Whether an error is a fault in the bytes themselves, and not one of this computer, of a worker or of the caller. */
export function isBadContent(error: unknown): boolean {
  return isContentFault(error) && !(error instanceof KernelError) && !NOT_OF_CONTENT.includes(error.code);
}
