// Compiles ../assembly into dist, as a JavaScript module so that the one-file page can carry it.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = "-O3 --noAssert --runtime stub --enable simd --use abort= --outFile kernel.wasm".split(" ");
const { error } = await asc.main(["assembly/index.ts", ...flags], {
  stderr: process.stderr,
  writeFile(_name, binary) {
    mkdirSync("dist/parts", { recursive: true });
    writeFileSync("dist/parts/kernel-binary.js", `export default "${Buffer.from(binary).toString("base64")}";\n`);
  },
});
if (error) throw error;
