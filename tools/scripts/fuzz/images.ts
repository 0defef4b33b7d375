import { readFileSync } from "node:fs";
import { readBmp, readTga } from "@gridlens/imaging";
import { filesIn, fixturePath } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

function samples(extension: string): Uint8Array[] {
  const paths = filesIn(fixturePath("images")).filter((path) => path.endsWith(extension));
  return paths.map((path) => readFileSync(path));
}

const targets: FuzzTarget[] = [
  { name: "tga", runs: 100_000, samples: () => samples(".tga"), parse: readTga },
  { name: "bmp", runs: 100_000, samples: () => samples(".bmp"), parse: readBmp },
];
export default targets;
