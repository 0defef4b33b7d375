// `pnpm fixtures [NAME...]` makes the files under fixtures/ from the pictures and values in ./fixtures.
import { loadModules } from "./modules.ts";

for (const [name, make] of await loadModules<() => void | Promise<void>>("fixtures", process.argv.slice(2))) {
  await make();
  console.log(`made ${name}`);
}
