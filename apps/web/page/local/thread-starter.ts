// The page starts and ends the pool's threads for the worker that holds the pool, since Firefox now and then hangs a
// worker that starts another.

/** Gives the port on which to ask. A new thread comes with the port for its tasks, and its number alone ends it. */
export function threadStarter(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const workers = new Map<number, Worker>();
  port1.onmessage = ({ data: id, ports }: MessageEvent<number>) => {
    if (ports.length === 0) {
      workers.get(id)?.terminate();
      workers.delete(id);
      return;
    }
    const worker = new Worker(new URL("./picture.worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", () => port1.postMessage(id));
    worker.postMessage(null, [...ports]);
    workers.set(id, worker);
  };
  return port2;
}
