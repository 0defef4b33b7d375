import fc from "fast-check";
import { afterAll } from "vitest";
import { removeScratchFolders } from "./places.ts";

// A property that fails must fail on every run.
fc.configureGlobal({ seed: 15444 });
afterAll(removeScratchFolders);
