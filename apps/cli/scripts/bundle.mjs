// Bundles the command with the workspace packages, so that the root package installs without them and starts fast.
// Each command is a chunk that loads only when it runs.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { precompileCommands } from "./precompile.mjs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const manifest = readJson("package.json");

/** A package starts a worker from "./NAME.worker.js" beside its code, so each one lies beside the chunks. */
function workerEntries() {
  const packages = Object.keys(manifest.dependencies).filter((name) => name.startsWith("@gridlens/"));
  return packages.flatMap((name) => {
    // By the source, since a build leaves the output of a deleted file behind.
    const files = readdirSync(join("node_modules", name, "src"), { recursive: true });
    const workers = files.filter((file) => file.endsWith(".worker.ts")).map((file) => file.replace(/ts$/, "js"));
    return workers.map((file) => ({ in: join("node_modules", name, "dist", file), out: basename(file, ".js") }));
  });
}

/** The licences of the libraries that ended up in the bundle. */
function licences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version, license } = readJson(join(folder, "package.json"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
}

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [
    { in: "src/launch.ts", out: "gridlens" },
    // The library shares the command's chunks and workers.
    { in: "node_modules/@gridlens/library/dist/index.js", out: "library" },
    ...workerEntries(),
  ],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // The root package's own dependencies hold native code or worker files, and cannot be bundled.
  external: Object.keys(readJson("../../package.json").dependencies),
  // Bundled CommonJS libraries call `require` for Node's modules.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  metafile: true,
  logLevel: "warning",
});
await precompileCommands();
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences(Object.keys(metafile.inputs)).join("\n---\n\n"));
// `gridlens serve` looks for its page beside the chunks. The page brings the licences of its own libraries.
cpSync("node_modules/@gridlens/web/dist/page", "dist/page", { recursive: true });
