// A second thread makes about half of the lines of a large texture cache, a few blocks ahead of the reader.
import type { MessagePort } from "node:worker_threads";
import type { Lines, ListingTask, SecondLister, SurveyTotals } from "@gridlens/stores/internal";
import { startThread } from "./thread.ts";

export interface ListingWork {
  task: ListingTask;
  /** One cell: the block that the reader is at. */
  position: Int32Array;
  port: MessagePort;
}

export type ListingMessage = { block: number; lines: Lines } | { survey: SurveyTotals };

/** The reader never waits for the worker, or depends on it: a block that has not come in time, it reads itself. */
export function listAhead(task: ListingTask): SecondLister | null {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const { port1: inbox, port2: port } = new MessageChannel();
  const position = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ListingWork = { task, position, port };
  const stop = startThread(new URL("./listing.worker.js", import.meta.url), { workerData, transferList: [port] });
  if (!stop) return null;
  let survey: SurveyTotals | null = null;
  let next: { block: number; lines: Lines } | undefined;
  const receiveUpTo = (block: number): void => {
    while (!next || next.block < block) {
      const message: ListingMessage | undefined = receiveMessageOnPort(inbox)?.message;
      if (!message) return;
      if ("survey" in message) survey = message.survey;
      else next = message;
    }
  };
  return {
    linesOf(block) {
      Atomics.store(position, 0, block);
      Atomics.notify(position, 0);
      receiveUpTo(block);
      return next?.block === block ? next.lines : null;
    },
    survey() {
      receiveUpTo(Number.POSITIVE_INFINITY);
      return survey;
    },
    stop() {
      stop();
      inbox.close();
    },
  };
}
