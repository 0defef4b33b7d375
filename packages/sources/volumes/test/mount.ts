import { vi } from "vitest";
import { nodeUnpacking } from "../../../node/cache/src/unpacking.ts";
import { browserUnpacking, containerFormat, fileListVolume, openContainer } from "../src/internal.ts";

export const reads = { count: 0 };

/** A blob that can be read without waiting, which Node's cannot. */
export class TestFile {
  lastModified = 1_700_000_000_500;
  constructor(parts) {
    this.bytes = Buffer.concat(parts);
  }
  get size() {
    return this.bytes.length;
  }
  slice(start, end) {
    return new TestFile([this.bytes.subarray(start, end)]);
  }
}
vi.stubGlobal("Blob", TestFile);
vi.stubGlobal(
  "FileReaderSync",
  class {
    readAsArrayBuffer({ bytes }) {
      reads.count++;
      return new Uint8Array(bytes).buffer;
    }
  },
);

export const UNPACKINGS = [
  ["Node", nodeUnpacking],
  ["a browser", browserUnpacking],
];

export const volumeOf = (bytes) => fileListVolume([{ path: "c", file: new TestFile([bytes]) }]);

/** The container `c`. */
export function containerOf(bytes, unpacking, outer = volumeOf(bytes)) {
  return openContainer(outer, "c", containerFormat(bytes.subarray(0, 2048), unpacking), unpacking);
}

export function readWhole(volume, path) {
  const file = volume.open(path);
  try {
    return Buffer.from(file.read(0, file.size + 1));
  } finally {
    file.close();
  }
}

function textOrCode(read) {
  try {
    return Buffer.from(read()).toString("latin1");
  } catch (error) {
    return `!${error.code}`;
  }
}

/** Each file's content, or the code of its error, by its path in the container. */
export function mounted(container) {
  const volume = container.volume();
  const walk = (folder) =>
    volume.list(folder).flatMap(({ name, kind }) => {
      const path = volume.join(folder, name);
      if (kind === "folder") return walk(path);
      return [
        [path.slice(container.path.length + 1), kind === "file" ? textOrCode(() => readWhole(volume, path)) : kind],
      ];
    });
  return { files: Object.fromEntries(walk(container.path)), faults: volume.faults.map(({ code }) => code) };
}

/** The same, from the stream of members. */
export function streamed(container) {
  const files = {};
  try {
    for (const { name, read } of container.members()) files[name] = textOrCode(read);
    return { files, faults: [] };
  } catch (error) {
    return { files, faults: [error.code] };
  }
}

/** Text that deflate cannot shrink to less than half. */
export function noise(length, seed = 1) {
  let state = seed;
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    bytes[at] = 97 + (state >>> 28);
  }
  return bytes.toString("latin1");
}
