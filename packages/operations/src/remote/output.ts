// Where the files of a job go when it runs for the app. Nothing is written to the disk there.
import { UniqueNames } from "@gridlens/core";
import { splitName } from "../framework/files.ts";
import type { Destination, FileWriter } from "../framework/host.ts";
import { writeZip, type ZipMember } from "../framework/zip.ts";

/** A destination in which nothing exists yet, and where replacing an input makes a new file. */
export function downloadOf(create: (path: string) => FileWriter): Destination {
  return {
    existing: null,
    check() {},
    create,
    async replace(path, data) {
      const file = create(path);
      await file.write(data);
      await file.commit();
    },
  };
}

/** Windows refuses some characters in a name, and takes some names for devices. */
function safeName(path: string): string {
  const name = path.replace(/^.*\//s, "").replace(/[\p{Cc}<>:"\\|?*]/gu, "_");
  return name.replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "_$&");
}

/** Puts each file into one zip as soon as it is whole. The zip begins with the first, so there is never an empty one. */
export function zippedInto(output: Destination, name: string): Destination & { close(): Promise<void> } {
  const { readable, writable } = new TransformStream<ZipMember, ZipMember>();
  const [queue, reader] = [writable.getWriter(), readable.getReader()];
  async function* members(): AsyncGenerator<ZipMember> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  }
  const names = new UniqueNames();
  let zipping: Promise<void> | undefined;
  const create = (path: string): FileWriter => {
    const parts: (Uint8Array<ArrayBuffer> | string)[] = [];
    return {
      write: (data) => void parts.push(typeof data === "string" ? data : new Uint8Array(data)),
      commit() {
        zipping ??= writeZip(members(), output.create(name)).catch((error) => reader.cancel(error));
        return queue.write({ name: names.claim(...splitName(safeName(path))), input: new Blob(parts) });
      },
      discard() {},
    };
  };
  return {
    ...downloadOf(create),
    async close() {
      await queue.close();
      await zipping;
    },
  };
}
