// `pnpm bench [NAME...]` runs the benchmarks in ./bench, each beside its peer. Run it on an idle computer.
import { availableParallelism, cpus } from "node:os";
import { hasCorpus } from "@gridlens/testing";
import { loadModules } from "./modules.ts";

if (!hasCorpus) {
  console.error("The benchmarks run on real files. Set GRIDLENS_CORPUS to the folder that holds them.");
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`);
for (const [name, run] of await loadModules<() => void | Promise<void>>("bench", process.argv.slice(2))) {
  console.log(`\n## ${name}`);
  await run();
}
