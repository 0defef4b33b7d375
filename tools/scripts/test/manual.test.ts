import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { formatCount, LIMITS, VERSION } from "@gridlens/core";
import { filesIn, fixturePath, gridlens, ROOT, scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { helpPages } from "../surface/commands.ts";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...filesIn(join(ROOT, "docs")).map((path) => relative(ROOT, path)),
].filter((page) => page.endsWith(".md"));
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`(?:${language})\\n(.*?)^\`\`\``, "gms"))].map(([, block]) => block);

test.each(blocksOf("docs/api.md", "js").map((code, n) => [n + 1, code]))(
  "API example %i prints what it says",
  (_, code) => {
    // The packages resolve from where the program starts, and the example's paths from the top of the checkout.
    const input = `process.chdir(${JSON.stringify(ROOT)});\n${code}`;
    const cwd = code.includes('from "gridlens"') ? ROOT : join(ROOT, "tools", "scripts");
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], { input, cwd, encoding: "utf8" });
    expect(stderr).toBe("");
    expect(stdout.trimEnd().split("\n")).toEqual(code.match(/(?<=\/\/ → ).*/g));
  },
);

test.each([
  ["README.md", "."],
  ["docs/textures.md", "."],
  ["docs/uploads.md", "."],
  ["docs/caches.md", "."],
  ["docs/shapes.md", "fixtures/shapes"],
])("the commands in %s run", (page, folder) => {
  const top = scratchFolder();
  cpSync(fixturePath(), join(top, "fixtures"), { recursive: true });
  const lines = blocksOf(page, "sh|console").flatMap(
    (block) => block.match(/(?<=^(?:\$ )?gridlens )(?!serve)[^#>\n]*/gm) ?? [],
  );
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    const { status, stderr } = gridlens(args, {
      cwd: join(top, folder),
      env: { HOME: top, USERPROFILE: top, LOCALAPPDATA: top },
    });
    // A check that finds something is meant to fail.
    expect(status, `${line}\n${stderr}`).toBeLessThan(args[1] === "check" && !stderr.includes("error:") ? 2 : 1);
  }
});

test("every link leads to a file and a heading", () => {
  const anchorsOf = (page) =>
    (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page, and names the downloads of this version", () => {
  const readme = read("README.md");
  expect(PAGES.slice(1).filter((page) => !readme.includes(`(${page.replaceAll("\\", "/")})`))).toEqual([]);
  expect(new Set(readme.match(/(?<=gridlens-)\d+\.\d+\.\d+/g))).toEqual(new Set([VERSION]));
  expect(read("CHANGELOG.md")).toContain(`\n## ${VERSION}\n`);
});

test.each(Object.entries(LIMITS))("the limit %s is stated", (name, value) => {
  expect(read("docs/limits.md").replace(/ +/g, " ")).toContain(`| \`${name}\` | ${formatCount(value)} |`);
});

test("every --help has an example of its own command", () => {
  const pages = helpPages();
  expect(pages.length).toBeGreaterThan(20);
  expect(pages.filter(([command, help]) => !help.split(/^Examples?:\n/m)[1]?.startsWith(`  ${command}`))).toEqual([]);
});
