import type { ThreadHost } from "@gridlens/operations/pool/task";

/** What a task can use on any thread of Node. Each part loads on first use. */
export const threadHost: ThreadHost = {
  imaging: async () => (await import("../imaging.ts")).nodeImaging,
  hashing: async () => (await import("node:crypto")).createHash,
};
