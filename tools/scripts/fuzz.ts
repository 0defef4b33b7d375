// `pnpm fuzz [NAME...] [--seed N] [--runs N]` mutates the fixtures and feeds them to the parsers in ./fuzz.
import { parseArgs } from "node:util";
import { type FuzzTarget, fuzz } from "./fuzz/target.ts";
import { loadModules } from "./modules.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "0" }, runs: { type: "string" } },
});

for (const target of [...(await loadModules<FuzzTarget[]>("fuzz", positionals)).values()].flat()) {
  const runs = Number(values.runs ?? target.runs);
  const { results, refusals, findings, slowestSeconds } = await fuzz(target, runs, Number(values.seed));
  const counts = `${results} results, ${refusals} typed errors, ${findings.length} findings`;
  console.log(`${target.name}: ${runs} mutations, ${counts}, slowest ${slowestSeconds.toFixed(3)} s`);
  for (const { seed, error } of findings.slice(0, 3)) console.log(`  --seed ${seed} --runs 1:`, error);
  if (findings.length > 0) process.exitCode = 1;
}
