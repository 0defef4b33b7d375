export {
  type ErrorCode,
  type ErrorInfo,
  type ErrorPlace,
  type ErrorRecord,
  GridlensError,
  type PassedOver,
} from "@gridlens/core";
export type { Coverage, Finding, Gap, Severity, Verdict } from "@gridlens/core/internal";
export type { Controls, Outcome, Progress } from "@gridlens/operations";
export * as animation from "./animation.ts";
export * as cache from "./cache.ts";
export { inspect } from "./inspect.ts";
export type { Run } from "./run.ts";
export * as shape from "./shape.ts";
export * as texture from "./texture.ts";
export * as upload from "./upload.ts";
