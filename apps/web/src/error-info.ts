import { type ErrorInfo, GridlensError } from "@gridlens/core";

/** Makes an error again of the plain data that crossed a thread or the network. */
export function errorFrom({ code, message, ...place }: ErrorInfo): GridlensError {
  return new GridlensError(code, message, place);
}
