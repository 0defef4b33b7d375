// An `import` of these would also load all that they can load on demand.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const { Script } = process.getBuiltinModule("node:vm");

export interface Precompiled {
  main(args: string[]): Promise<void>;
  /** Keeps the bytecode of all that has run so far. Only the build calls this. */
  saveBytecode(): void;
}

/**
 * Loads the bundle of a command, which lies beside the URL `base`. Bytecode fits only the Node that made it; any other
 * compiles the source.
 */
export function loadPrecompiled(name: string, base: string): Precompiled {
  const filename = fileURLToPath(new URL(`${name}.cjs`, base));
  const bytecode = `${filename}.${process.version}-${process.platform}-${process.arch}.bin`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(`(function (module, require, importMetaUrl) {${readFileSync(filename, "latin1")}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} as Pick<Precompiled, "main"> };
  script.runInThisContext()(module, createRequire(filename), base);
  return { main: module.exports.main, saveBytecode: () => writeFileSync(bytecode, script.createCachedData()) };
}
