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
export type { Run } from "./run.ts";
