import type { ByteSource } from "@gridlens/core";
import { disk } from "@gridlens/files";
import type { Span } from "@gridlens/stores";
import { contextOf, locate, readSpans } from "@gridlens/stores/internal";
import { nodeRuntime } from "./runtime.ts";

/**
 * Shows spans to `action` as one run of bytes. A file is opened when it is first read, and closed at the end.
 *
 * @deprecated Use `Entry.open`. For a span inside a zip or a tar, this reads the table of contents on every call.
 */
export function withSpans<T>(spans: Span[], action: (source: ByteSource) => T): T {
  const top = contextOf(disk, nodeRuntime);
  const open = (given: string) => {
    const { context, path } = locate(top, given);
    return context.volume.open(path);
  };
  try {
    return readSpans({ open }, spans, action);
  } finally {
    for (const container of top.discoveries.containers.toReversed()) container.close();
  }
}
