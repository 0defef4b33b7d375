import { expect, test } from "vitest";
import { fuzz } from "../fuzz/target.ts";
import { loadModules } from "../modules.ts";

const targets = [...(await loadModules("fuzz")).values()].flat();

test.each(targets)("a share of the mutations of $name gives results or typed errors", async (target) => {
  const { results, findings } = await fuzz(target, target.tested);
  expect(findings.map(({ seed, error }) => `seed ${seed}: ${error}`)).toEqual([]);
  // A parser that refused everything would not have been tried beyond its first check.
  expect(results).toBeGreaterThan(0);
});

test("an error of another class is a finding", async () => {
  const target = { samples: () => [Buffer.from("{}")], parse: (bytes) => JSON.parse(`!${bytes}`) };
  expect((await fuzz(target, 5)).findings).toHaveLength(5);
});
