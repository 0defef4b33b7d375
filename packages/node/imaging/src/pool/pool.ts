import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type Pool, type Thread, type ThreadEvents, WorkerPool } from "@gridlens/operations/pool/pool";
import { runTask } from "@gridlens/operations/pool/worker";
import { threadHost } from "./thread-host.ts";

/** A thread takes some 15 MB before its first task, so more than this would outweigh the pictures. */
const MAX_THREADS = 8;
/** How long a thread without work keeps its memory. A person at the app soon asks for more. */
const IDLE_MS = { batch: 2000, server: 60_000 };

function startThread({ onReply, onEnd }: ThreadEvents, idleMs: number): Thread {
  const worker = new Worker(new URL("./pool.worker.js", import.meta.url), {
    // A thread would inherit flags that suit only the main script, such as --input-type.
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  worker.on("message", onReply).on("messageerror", onEnd).on("error", onEnd).on("exit", onEnd);
  let idle: NodeJS.Timeout | undefined;
  return {
    send(request, transfer) {
      clearTimeout(idle);
      worker.ref();
      worker.postMessage(request, transfer);
    },
    onIdle() {
      // A program that has nothing else to do may end.
      worker.unref();
      idle = setTimeout(onEnd, idleMs).unref();
    },
    end() {
      clearTimeout(idle);
      void worker.terminate();
    },
  };
}

function threads(idleMs: number): WorkerPool {
  return new WorkerPool(Math.min(availableParallelism(), MAX_THREADS), (events) => startThread(events, idleMs));
}

/** A pool for a server, whose own thread must stay free to answer. Its owner closes it. */
export function serverPool(): WorkerPool {
  return threads(IDLE_MS.server);
}

function batchPool(): Pool {
  const pool = threads(IDLE_MS.batch);
  let previous: Promise<unknown> = Promise.resolve();
  return {
    size: pool.size,
    run(name, input, options = {}) {
      if (options.jobs !== 1) return pool.run(name, input, options);
      const result = previous.then(async () => {
        // Ctrl-C and an abort get their turn between tasks.
        await setImmediate();
        options.signal?.throwIfAborted();
        return runTask(name, input, threadHost);
      });
      previous = result.then(
        () => {},
        () => {},
      );
      return result as Promise<never>;
    },
  };
}

/** The pool of the command and the library. It starts no thread before its first task, and needs no closing. */
export const nodePool: Pool = batchPool();
