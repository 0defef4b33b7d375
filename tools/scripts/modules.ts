import { readdirSync } from "node:fs";

/**
 * Loads the named modules of a folder beside this file, or all of them. A module takes part by having a default
 * export; the others are helpers.
 */
export async function loadModules<T>(folder: string, names: string[] = []): Promise<Map<string, T>> {
  const base = new URL(`./${folder}/`, import.meta.url);
  const known = readdirSync(base).flatMap((file) => (file.endsWith(".ts") ? [file.slice(0, -3)] : []));
  const modules = new Map<string, T>();
  for (const name of names.length > 0 ? names : known.sort()) {
    const module: { default?: T } = known.includes(name) ? await import(new URL(`${name}.ts`, base).href) : {};
    if (module.default) modules.set(name, module.default);
    else if (names.length > 0) throw new Error(`tools/scripts/${folder} has nothing to run named "${name}"`);
  }
  return modules;
}
