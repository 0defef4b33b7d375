// What passes between a pool and its threads. An error would lose its class on the way, so it travels as plain data.
import { describeError, type ErrorInfo, GridlensError } from "@gridlens/core";
import type { TaskName } from "./tasks.ts";

export interface TaskRequest {
  taskId: number;
  name: TaskName;
  input: unknown;
}

export interface PackedError extends ErrorInfo {
  path?: string;
}

export type TaskReply = { taskId: number; result: unknown } | { taskId: number; error: PackedError };

export function packError(error: unknown): PackedError {
  return { ...describeError(error), path: error instanceof GridlensError ? error.path : undefined };
}

export function unpackError({ code, message, ...place }: PackedError): GridlensError {
  return new GridlensError(code, message, place);
}
