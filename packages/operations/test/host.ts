// Operations are tested on Node's host. It depends on this package, so it is reached by its path.
import { nodeHost } from "../../node/host/dist/index.js";
import { execute } from "../src/index.ts";

export { nodeHost };

/** Runs an operation to its end, and gives its outcome with its records. */
export async function perform(operation, args, options = {}, controls = {}, host = nodeHost) {
  const records = [];
  const onRecord = (record) => void records.push(record);
  return { ...(await execute(operation, { args, options }, host, { onRecord, ...controls })), records };
}
