// Installs gridlens outside the checkout in each way that users do, and tries it there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fixturePath, gridlens, ROOT, scratchFolder } from "@gridlens/testing";
import { npmCommand } from "./dist/npm.ts";
import { packageFolders } from "./package-folders.mjs";

// A user's npm does not run under pnpm, and must not inherit its settings.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|cafile|.*proxy))|pnpm_|NODE_PATH)/i.test(name),
  ),
);

function run(cwd: string, program: string, ...args: string[]): string {
  const [file, ...words] = program === "npm" ? npmCommand(args) : [program, ...args];
  return execFileSync(file, words, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

function install(...specs: string[]): string {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(project, "npm", "install", "--no-audit", "--no-fund", ...specs);
  return project;
}

/** The files of the working tree, with nothing installed or built, as a repository of their own. */
function bareCopy(): string {
  const copy = scratchFolder();
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  run(copy, "git", "init", "--quiet");
  run(copy, "git", "add", "--all");
  run(copy, "git", "-c", "user.name=check", "-c", "user.email=check@localhost", "commit", "--quiet", "--message=Check");
  return copy;
}

async function tryServer(tool: string): Promise<void> {
  const server = spawn(process.execPath, [tool, "serve", fixturePath("caches"), "--port", "0"], { env });
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const url = String(line).trim();
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert.ok(script, "the page names no script");
    assert.match((await fetch(new URL(script, url))).headers.get("content-type") ?? "", /javascript/);
  } finally {
    server.kill();
  }
}

/** Uses each part that is loaded apart from the main bundle: workers, WebAssembly, sharp, the slider table, the page. */
async function tryCommand(project: string): Promise<void> {
  const tool = join(project, "node_modules", "gridlens", "apps", "cli", "dist", "gridlens.js");
  const inspect = [
    "inspect",
    ...["textures", "shapes", "caches"].map((name) => fixturePath(name)),
    "--format",
    "jsonl",
  ];
  assert.equal(run(project, "npm", "exec", "--no", "--", "gridlens", ...inspect), gridlens(inspect).stdout);
  run(
    project,
    process.execPath,
    tool,
    "texture",
    "export",
    fixturePath("textures"),
    "--out",
    "out",
    "--to",
    "webp",
    "--jobs",
    "2",
  );
  assert.equal(readdirSync(join(project, "out")).length, readdirSync(fixturePath("textures")).length);
  await tryServer(tool);
  tryImport(project);
}

function compileAndRun(project: string, source: string, ...flags: string[]): string {
  writeFileSync(join(project, "use.ts"), source);
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  run(project, process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2023", ...flags, "use.ts");
  return run(project, process.execPath, "use.js");
}

/** A program of a user, with its types checked. It has nothing installed but gridlens. */
function tryImport(project: string): void {
  const program = `import { cache, inspect, shape, texture } from "gridlens";
const path = (name: string): string => ${JSON.stringify(fixturePath())} + "/" + name;
const kinds = new Set<string>();
for await (const entry of cache.list(path("caches/vfs"), { type: "animation", until: new Date() }))
  if (!("error" in entry)) kinds.add(entry.type);
const { files } = await texture.export(path("textures/bricks.j2c"), { out: "from-library" });
const outcomes = await Promise.all([cache.check(path("caches/viewer")), shape.show(path("shapes/dancer.xml")), inspect(path("textures"))]);
// @ts-expect-error The types know the options.
const refusal = await cache.list(path("caches/vfs"), { kind: "sound" }).catch((error) => error.code);
console.log([...kinds, files.length, ...outcomes.map(({ verdict }) => verdict), refusal].join(" "));
`;
  assert.equal(compileAndRun(project, program).trim(), "animation 1 clear found found invalid-argument");
}

function tryLibraries(): void {
  const tarballs = scratchFolder();
  const manifests = packageFolders(join(ROOT, "packages")).map((name) => {
    const folder = join(ROOT, "packages", name);
    run(
      folder,
      process.execPath,
      join(ROOT, "node_modules", "pnpm", "bin", "pnpm.cjs"),
      "pack",
      "--pack-destination",
      tarballs,
    );
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { name: string; exports: object };
  });
  const project = install("@types/node@20", ...readdirSync(tarballs).map((name) => join(tarballs, name)));
  const entries = manifests
    .flatMap(({ name, exports }) => Object.keys(exports).map((path) => name + path.slice(1)))
    .filter((entry) => !entry.includes("*"));
  const imports = entries.map(
    (entry, i) =>
      `import * as m${i} from "${entry}";\nif (Object.keys(m${i}).length === 0) throw new Error("${entry}");\n`,
  );
  compileAndRun(project, imports.join(""), "--types", "node");
}

const CHECKS: Record<string, () => void | Promise<void>> = {
  "a tarball packed at the root": () => {
    const copy = bareCopy();
    run(copy, "npm", "pack");
    return tryCommand(install(join(copy, readdirSync(copy).find((name) => name.endsWith(".tgz")) ?? "")));
  },
  "a git repository": () => tryCommand(install(`git+${pathToFileURL(bareCopy())}`)),
  "each library, with its types": tryLibraries,
};

for (const [what, check] of Object.entries(CHECKS)) {
  await check();
  console.log(`Installed and ran: ${what}`);
}
