// Bundles a command into one CommonJS file, runs it on the fixtures, and keeps the bytecode that V8 made on the way.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { lazyModules } from "./lazy-modules.mjs";

/** For each precompiled command: its module, the files to run it on, and what the host would load that it never uses. */
const COMMANDS = {
  inspect: {
    module: /commands[\\/]inspect\.ts$/,
    samples: ["textures/bricks.j2c", "shapes/dancer.xml", "caches/vfs"],
    unused: /^@gridlens\/imaging/,
  },
  "texture check": {
    module: /texture[\\/]check\.ts$/,
    samples: ["images/layouts/rgb-24.tga", "images/leaf-halo.png", "images/sunset.jpg"],
    // Other tasks, and all that finds caches and bodies.
    unused: /^\.\.\/(?!texture\/check-image)|^@gridlens\/(?:cache|character)$/,
  },
};

function withoutOtherCommands({ module, unused }) {
  return {
    name: "without-other-commands",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, kind, importer, resolveDir }) => {
        if (kind !== "dynamic-import") return null;
        const isCommand = /commands[\\/](?:\w+[\\/])*index\.ts$/.test(importer);
        const isByHost = /(?:pool[\\/]tasks|host[\\/]dist[\\/][\w-]+)\.js$/.test(importer);
        const isLeftOut = isCommand ? !module.test(resolve(resolveDir, path)) : isByHost && unused.test(path);
        return isLeftOut ? { external: true } : null;
      });
    },
  };
}

async function precompile(command) {
  const samples = COMMANDS[command].samples.map((name) => `../../fixtures/${name}`);
  const words = command.split(" ");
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
    external: ["sharp"],
    plugins: [withoutOtherCommands(COMMANDS[command]), lazyModules],
  });
  // esbuild leaves regular expressions as they are, and one wide character doubles the whole text in memory.
  const spell = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(`dist/${words.join("-")}.cjs`, bundle.outputFiles[0].text.replace(/[\x80-\uffff]/g, spell));
  const contents = `
    import { loadPrecompiled } from "./src/precompiled.ts";
    const { main, saveBytecode } = loadPrecompiled("${words.join("-")}", ${JSON.stringify(pathToFileURL(resolve("dist/gridlens.js")))});
    for (const path of ${JSON.stringify(samples)}) await main([...${JSON.stringify(words)}, path]);
    saveBytecode();`;
  const { outputFiles } = await build({
    ...options,
    stdin: { contents, resolveDir: "." },
    format: "esm",
    write: false,
  });
  execFileSync(process.execPath, ["--input-type=module"], { input: outputFiles[0].text });
}

export async function precompileCommands() {
  for (const command of Object.keys(COMMANDS)) await precompile(command);
}
