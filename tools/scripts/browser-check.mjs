// Every package claims to run in a browser, unless it lies in `packages/node`. `pnpm build` holds it to that.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { packageFolders } from "./package-folders.mjs";

const NODE_GLOBALS = ["Buffer", "process", "__dirname", "__filename", "setImmediate"];
const MARK = "NODE_ONLY_";

/** The built entry points of the packages in a folder that claim to run in a browser. */
function browserEntries(packages) {
  return packageFolders(packages).flatMap((name) => {
    const manifest = join(packages, name, "package.json");
    if (name.startsWith("node/")) return [];
    const entries = Object.values(JSON.parse(readFileSync(manifest, "utf8")).exports);
    // An entry that is declared ahead of its code has nothing to check.
    return entries.map((entry) => join(packages, name, entry.browser ?? entry.default)).filter(existsSync);
  });
}

/** The marked globals in a bundle, which has each module's path in a comment above its code. */
function globalsIn(bundle) {
  return bundle.split(/^\/\/ (?=\S+\.[cm]?js$)/m).flatMap((code) => {
    const path = code.slice(0, code.indexOf("\n"));
    // A dependency may use what it has first looked for.
    const isGuarded = (name) => path.includes("node_modules/") && code.includes(`typeof ${MARK}${name}`);
    const used = NODE_GLOBALS.filter((name) => code.includes(MARK + name) && !isGuarded(name));
    return used.map((name) => `${path}: uses ${name}, which a browser lacks`);
  });
}

/** A dependency may fetch a module of Node on demand, as glTF-Transform does in the `NodeIO` that is not used here. */
const onDemandInDependency = {
  name: "on-demand-in-dependency",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("node_modules") ? { external: true } : undefined,
    );
  },
};

/** Bundles the packages for a browser, dependencies included, and gives what stands in the way. */
export async function browserFaults(packages) {
  try {
    const { outputFiles } = await build({
      entryPoints: browserEntries(packages),
      absWorkingDir: packages,
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "browser",
      // The bundler knows a global from a variable of the same name.
      define: Object.fromEntries(NODE_GLOBALS.map((name) => [name, MARK + name])),
      plugins: [onDemandInDependency],
      outdir: "unwritten",
      write: false,
      logLevel: "silent",
    });
    return outputFiles.flatMap(({ text }) => globalsIn(text));
  } catch (error) {
    if (!error.errors) throw error;
    return error.errors.map(({ location, text }) => `${location?.file}: ${text} for a browser`);
  }
}
