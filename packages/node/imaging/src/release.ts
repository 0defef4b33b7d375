import { MessageChannel } from "node:worker_threads";

/** Smaller buffers matter little, and may be parts of Node's shared pool. */
const LEAST_BYTES = 128 * 1024;

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees the buffers behind these bytes, which are empty afterwards. The garbage collector would first let some 64 MB
 * pile up in each thread. Node 20 lacks `ArrayBuffer.transfer`, so they are transferred to a closed port.
 */
export function release(...views: Uint8Array[]): void {
  for (const { buffer } of views) {
    if (buffer instanceof ArrayBuffer && buffer.byteLength >= LEAST_BYTES) nowhere.postMessage(null, [buffer]);
  }
}
