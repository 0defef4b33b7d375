// The one file that the threads of Node's pool run.
import { parentPort } from "node:worker_threads";
import { serveTasks } from "@gridlens/operations/pool/worker";
import { threadHost } from "./thread-host.ts";

parentPort?.on(
  "message",
  serveTasks(threadHost, (reply, transfer) => parentPort?.postMessage(reply, transfer)),
);
