import type { AnyOperation } from "./framework/operation.ts";

/** Every operation, by the name of its command. Each is loaded only when it runs. */
export const OPERATIONS: Record<string, () => Promise<AnyOperation>> = {
  // The operations on caches and other stores.
  // The operations on textures.
  // The operations on uploads.
  // The operations on shapes.
};
