#!/usr/bin/env node
// Scripts run `inspect` and `texture check` once for each file, so each starts from one precompiled file. The other
// commands are modules.
import { loadPrecompiled } from "./precompiled.ts";

const args = process.argv.slice(2);
const name = args[0] === "texture" ? `texture-${args[1]}` : args[0];
const isPrecompiled = name === "inspect" || (args[0] === "texture" && name === "texture-check");
const { main } = isPrecompiled ? loadPrecompiled(name, import.meta.url) : await import("./main.ts");
await main(args);
