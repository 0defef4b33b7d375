// Compiles the `assembly` folder of the package in the working folder to WebAssembly, and writes it into `dist` as a
// JavaScript module, which any bundler can carry. Every kernel is built with it.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const OPTIONS = [
  ["--debug", "--noAssert"],
  ["--runtime", "stub"],
  ["--enable", "simd"],
  ["--use", "abort="],
  // It warns of every exported function that gives a vector, though none of them is exported from the kernel.
  ["--disableWarning", "112"],
];

let compiled;
const { error } = await asc.main(["assembly/index.ts", "--outFile", "kernel.wasm", ...OPTIONS.flat()], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    compiled = contents;
  },
});
if (error) throw error;

// A function without a loop is always inlined, and one with a loop never is. Engines optimise a function only between
// calls, and each hot loop needs all the registers, so the loops must stay apart.
const module = binaryen.readBinary(compiled);
const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals, NontrappingFPToInt } = binaryen.Features;
module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals | NontrappingFPToInt);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setFlexibleInlineMaxSize(1000);
binaryen.setOneCallerInlineMaxSize(0);
// Function names cost 1 kB and make a profile readable.
binaryen.setDebugInfo(true);
module.optimize();
module.optimize();
if (!module.validate()) throw new Error("the optimised kernel is not valid");

const base64 = Buffer.from(module.emitBinary()).toString("base64");
mkdirSync("dist", { recursive: true });
writeFileSync("dist/kernel-binary.js", `export const KERNEL_BASE64 = "${base64}";\n`);
