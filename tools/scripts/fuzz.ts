// `pnpm fuzz [NAME...] [--target NAME] [--seed N] [--runs N]` mutates the fixtures and feeds them to the parsers in ./fuzz.
import { parseArgs } from "node:util";
import { type FuzzTarget, fuzz } from "./fuzz/target.ts";
import { loadModules } from "./modules.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "0" },
    runs: { type: "string" },
    target: { type: "string", multiple: true },
  },
});

const all = [...(await loadModules<FuzzTarget[]>("fuzz", positionals)).values()].flat();
const chosen = (values.target ?? all.map(({ name }) => name)).map((name) => {
  const target = all.find((each) => each.name === name);
  if (!target) throw new Error(`${name} is none of: ${all.map((each) => each.name).join(", ")}`);
  return target;
});

for (const target of chosen) {
  const runs = Number(values.runs ?? target.runs ?? 1_000_000);
  const start = performance.now();
  const { results, refusals, findings, slowestSeconds } = await fuzz(target, runs, Number(values.seed));
  const seconds = (performance.now() - start) / 1000;
  const counts = `${results} results, ${refusals} typed errors, ${findings.length} findings`;
  console.log(
    `${target.name}: ${runs} mutations, ${counts}, ${seconds.toFixed(1)} s, slowest ${slowestSeconds.toFixed(3)} s`,
  );
  for (const { seed, error } of findings.slice(0, 3))
    console.log(`  --target "${target.name}" --seed ${seed} --runs 1:`, error);
  if (findings.length > 0) process.exitCode = 1;
}
