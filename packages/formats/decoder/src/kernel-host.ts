// Compiles a kernel on first use, and keeps an instance of it for the next call.
import { GridlensError } from "@gridlens/core";

/** What every kernel exports. */
export interface Instance {
  memory: { buffer: ArrayBuffer };
}

/** Node's and the browser's own. The language's library does not declare it. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new <Exports>(module: object) => { exports: Exports };
};

/** A kernel cannot run here. It says nothing about the file that it was to work on. */
export class KernelError extends GridlensError {}

/** WebAssembly memory cannot shrink, so an instance that an outsize picture has grown past this is let go. */
const KEPT_BYTES = 64 * 1024 * 1024;

export class KernelHost<Kernel extends Instance> {
  readonly #base64: string;
  readonly #job: string;
  #module: object | undefined;
  #idle: Kernel | undefined;

  /** `job` names what the kernel does, for the error where it cannot run. */
  constructor(base64: string, job: string) {
    this.#base64 = base64;
    this.#job = job;
  }

  #compile(): object {
    const text = atob(this.#base64);
    const binary = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
    try {
      return new WebAssembly.Module(binary);
    } catch (cause) {
      const message = `${this.#job} needs WebAssembly with SIMD, which is not available here`;
      throw new KernelError("unsupported", message, { cause });
    }
  }

  /** Runs `work` on an instance. One that an error has interrupted is never used again. */
  run<T>(work: (kernel: Kernel) => T): T {
    this.#module ??= this.#compile();
    const kernel = this.#idle ?? new WebAssembly.Instance<Kernel>(this.#module).exports;
    this.#idle = undefined;
    const result = work(kernel);
    if (kernel.memory.buffer.byteLength <= KEPT_BYTES) this.#idle = kernel;
    return result;
  }
}
