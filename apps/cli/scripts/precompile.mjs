// Bundles `inspect` into one CommonJS file, runs it on the fixtures, and keeps the bytecode that V8 made on the way.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { lazyModules } from "./lazy-modules.mjs";

const SAMPLES = ["textures/bricks.j2c", "shapes/dancer.xml", "caches/vfs"].map((name) => `../../fixtures/${name}`);

const withoutOtherCommands = {
  name: "without-other-commands",
  setup(build) {
    build.onResolve({ filter: /\.ts$/ }, ({ path, kind, importer }) =>
      kind === "dynamic-import" && /commands[\\/](?:\w+[\\/])*index\.ts$/.test(importer) && path !== "./inspect.ts"
        ? { external: true }
        : null,
    );
    // The host loads these on first use, and `inspect` uses neither pictures nor threads.
    build.onResolve({ filter: /^@gridlens\/imaging/ }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : null,
    );
  },
};

export async function precompileInspect() {
  const options = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" };
  const bundle = await build({
    ...options,
    entryPoints: ["src/main.ts"],
    write: false,
    format: "cjs",
    // Names stay, for the stack traces of --debug.
    minifyWhitespace: true,
    lineLimit: 160,
    legalComments: "none",
    define: { "import.meta.url": "importMetaUrl" },
    supported: { "dynamic-import": false },
    plugins: [withoutOtherCommands, lazyModules],
  });
  // esbuild leaves regular expressions as they are, and one wide character doubles the whole text in memory.
  const spell = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync("dist/inspect.cjs", bundle.outputFiles[0].text.replace(/[\x80-\uffff]/g, spell));
  const contents = `
    import { loadInspect } from "./src/precompiled.ts";
    const { main, saveBytecode } = loadInspect(${JSON.stringify(pathToFileURL(resolve("dist/gridlens.js")))});
    for (const path of ${JSON.stringify(SAMPLES)}) await main(["inspect", path]);
    saveBytecode();`;
  const { outputFiles } = await build({
    ...options,
    stdin: { contents, resolveDir: "." },
    format: "esm",
    write: false,
  });
  execFileSync(process.execPath, ["--input-type=module"], { input: outputFiles[0].text });
}
