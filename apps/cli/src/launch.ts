#!/usr/bin/env node
// Scripts run `inspect` once for each file, so it starts from one precompiled file. The other commands are modules.
import { loadInspect } from "./precompiled.ts";

const args = process.argv.slice(2);
const { main } = args[0] === "inspect" ? loadInspect(import.meta.url) : await import("./main.ts");
await main(args);
