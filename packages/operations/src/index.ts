// Each operation is imported from its own file, such as `@gridlens/operations/cache/check`, and the list from `/list`.
export { execute, type Request } from "./framework/execute.ts";
export type { Destination, FileWriter, FingerprintStore, FoundCache, Host, SaveOptions } from "./framework/host.ts";
export type { Imaging } from "./framework/imaging.ts";
export type { AnyOperation, Conclusion, Controls, Job, Operation, Outcome, Progress } from "./framework/operation.ts";
export { UsageError } from "./framework/schemas.ts";
export type { Pool } from "./pool/pool.ts";
