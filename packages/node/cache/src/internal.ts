// What the other packages of gridlens need of this one. None of it is promised to stay.
export { nodeHashing } from "./hashes.ts";
export { nodeRuntime } from "./runtime.ts";
