import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { GridlensError, type Volume } from "@gridlens/core";
import { disk } from "@gridlens/files";
import { browserUnpacking, containerFormat, openContainer } from "@gridlens/stores/volumes";
import { scratchFolder } from "@gridlens/testing";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import type { FuzzTarget } from "./target.ts";

/** Small files, so that most mutations fall on headers. */
const FILES = { "a/one": "one ".repeat(200), [`a/${"é".repeat(120)}`]: "two", empty: "" };

/** One file's refusal must not keep the others from being tried. */
function attempt(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof GridlensError) || error.path === undefined) throw new Error("unnamed", { cause: error });
  }
}

function readAll(volume: Volume, folder: string): void {
  for (const { name, kind } of volume.list(folder)) {
    const path = volume.join(folder, name);
    if (kind === "folder") readAll(volume, path);
    if (kind !== "file") continue;
    attempt(() => {
      const file = volume.open(path);
      try {
        file.read(0, file.size);
      } finally {
        file.close();
      }
    });
  }
}

function containerTarget(name: string, samples: () => Uint8Array[]): FuzzTarget {
  let path = "";
  return {
    name,
    tested: 1000,
    samples() {
      path = join(scratchFolder(), name);
      return samples();
    },
    parse(bytes) {
      const format = containerFormat(bytes, browserUnpacking);
      if (!format) throw new GridlensError("wrong-format", "this is no container");
      writeFileSync(path, bytes);
      const container = openContainer(disk, path, format, browserUnpacking);
      try {
        readAll(container.volume(), path);
        for (const member of container.members()) attempt(member.read);
      } finally {
        container.close();
      }
    },
  };
}

const targets: FuzzTarget[] = [
  containerTarget("zip", () => [zipOf(FILES), zipOf(FILES, { stored: true })]),
  containerTarget("tar", () => [tarOf(FILES), tarOf(FILES, { gzip: true })]),
];
export default targets;
