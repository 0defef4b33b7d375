// How the tool behaves as a process: usage, pipes, signals and a disk that fills.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { CLI, fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";

const bricks = readFixture("textures/bricks.j2c");
const cacheOf = (count) =>
  makeTextureCache(
    scratchFolder(),
    Array.from({ length: count }, (_, n) => ({ uuid: madeUuid(n), bytes: bricks, linkKey: "bricks" })),
  );

test.each([[["inspct"]], [["inspect"]], [["inspect", "x", "--format", "yaml"]], [["cache", "extract", "x"]]])(
  "%j is wrong usage",
  (args) => {
    expect(gridlens(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--help") });
  },
);

test("--version is the version of the package", () => {
  const { version } = JSON.parse(readFileSync(fixturePath("..", "package.json"), "utf8"));
  expect(gridlens(["--version"]).stdout).toBe(`${version}\n`);
});

test("a closed pipe ends the run quietly", async () => {
  const child = spawn(process.execPath, [CLI, "cache", "list", cacheOf(3000), "--format", "jsonl"]);
  const errors = [];
  child.stderr.on("data", (chunk) => errors.push(chunk));
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await once(child, "close")).toEqual([0, null]);
  expect(errors).toEqual([]);
});

describe.skipIf(process.platform === "win32")("cache extract", () => {
  const sizesIn = (folder) => new Set(readdirSync(folder).map((name) => statSync(join(folder, name)).size));

  test("leaves only whole files after Ctrl-C, and a second run finishes", async () => {
    const [cache, out] = [cacheOf(3000), scratchFolder()];
    const args = ["cache", "extract", cache, "--out", out];
    // Nothing reads its records, so it cannot finish before the signal.
    const child = spawn(process.execPath, [CLI, ...args, "--format", "jsonl"]);
    await once(child.stdout, "readable");
    child.kill("SIGINT");
    child.stdout.resume();
    expect(await once(child, "close")).toEqual([130, null]);
    expect(sizesIn(out)).toEqual(new Set([bricks.length]));
    expect(gridlens(args).status).toBe(0);
    expect(readdirSync(out)).toHaveLength(3001);
  });

  test("leaves no part of a file that did not fit, and a second run finishes", () => {
    const out = scratchFolder();
    const args = ["cache", "extract", cacheOf(3), "--out", out];
    const limited = ["-c", 'trap "" XFSZ; ulimit -f 4; exec "$@"', "sh", process.execPath, CLI, ...args];
    const { status, stderr } = spawnSync("sh", limited, { encoding: "utf8" });
    expect(status).toBe(1);
    expect(stderr).toContain(`${madeUuid(0)}.j2c`);
    expect(readdirSync(out)).toEqual([]);
    expect(gridlens(args).status).toBe(0);
    expect(readdirSync(out)).toHaveLength(4);
  });
});
