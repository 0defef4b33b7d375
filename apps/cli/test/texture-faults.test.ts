import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, fixturePath, gridlens, gridlensJson, readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";

const LEAF = readFixture("textures", "leaf.j2c");
const cacheOf = (count) =>
  makeTextureCache(
    scratchFolder(),
    Array.from({ length: count }, (_, n) => ({ uuid: madeUuid(n), bytes: LEAF })),
  );
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "base64")]));

/** Every texture of these caches is the same, so a file of other content, or of another name, is half written. */
function countWhole(out) {
  const files = Object.entries(contentsOf(out));
  expect(files.filter(([name, content]) => !name.endsWith(".png") || content !== files[0][1])).toEqual([]);
  return files.length;
}

/** The environment of a run in which the first two worker threads end in place of giving their third result. */
function withDyingWorkers() {
  const script = join(scratchFolder(), "die.cjs");
  writeFileSync(
    script,
    `const { isMainThread, threadId, MessagePort } = require("node:worker_threads");
    const post = MessagePort.prototype.postMessage;
    let results = 0;
    if (!isMainThread && threadId <= 2) MessagePort.prototype.postMessage = function (...args) {
      if (args[0]?.taskId === undefined || ++results !== 3) return post.apply(this, args);
      process.exit(1);
    };`,
  );
  return { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(script)}` };
}

test("a worker that is killed costs only its textures, and a second run finishes", () => {
  const out = scratchFolder();
  const args = ["texture", "export", cacheOf(40), "--out", out, "--jobs", "2"];
  const { status, records } = gridlensJson(args, { env: withDyingWorkers() });
  const lost = records.filter(({ error }) => error);
  expect([status, lost[0].error.message]).toEqual([1, expect.stringContaining("try again")]);
  expect([lost.length < 20, countWhole(out) >= 40 - lost.length]).toEqual([true, true]);
  expect([gridlens(args).status, countWhole(out)]).toEqual([0, 40]);
});

test("a search whose worker ends says so, and a second run finishes", () => {
  const query = fixturePath("images", "leaf-halo.png");
  const args = ["texture", "match", query, "--in", cacheOf(1000), "--jobs", "2", "--no-keep"];
  const { status, stderr } = gridlens(args, { env: withDyingWorkers() });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*worker stopped.*try again/)]);
  expect(gridlensJson(args).records).toHaveLength(20);
});

describe.skipIf(process.platform === "win32")("with signals, limits and file modes", () => {
  /** Runs with no file allowed to pass a few kilobytes. */
  const cramped = (args, env = process.env) =>
    spawnSync("sh", ["-c", 'trap "" XFSZ; ulimit -f 4; exec "$@"', "sh", process.execPath, CLI, ...args], {
      encoding: "utf8",
      env,
    });

  test.each(["1", "2"])("Ctrl-C on %s threads leaves only whole files, and a second run finishes", async (jobs) => {
    const out = scratchFolder();
    const args = [
      "texture",
      "export",
      cacheOf(1500),
      "--out",
      out,
      "--discard",
      "2",
      "--jobs",
      jobs,
      "--format",
      "jsonl",
    ];
    // The records do not fit in the pipe, so the run cannot end before they are read.
    const child = spawn(process.execPath, [CLI, ...args], { stdio: ["ignore", "pipe", "ignore"] });
    await once(child.stdout, "readable");
    child.kill("SIGINT");
    child.stdout.resume();
    expect(await once(child, "close")).toEqual([130, null]);
    expect(countWhole(out)).toBeLessThan(1500);
    expect([gridlens(args).status, countWhole(out)]).toEqual([0, 1500]);
  });

  test.each([
    ["export", fixturePath("textures")],
    ["check", fixturePath("textures", "dark.j2c"), fixturePath("images", "sunset.jpg"), "--fix"],
  ])("%s on a full disk leaves no part of a file, and a second run finishes", (...command) => {
    const [out, clean] = [scratchFolder(), scratchFolder()];
    const into = (folder) => ["texture", ...command, "--out", folder];
    gridlens(into(clean));
    const { status, stderr } = cramped(into(out));
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: .*\.png: .*disk.*\n(1 of 2 images did not pass.*\n)?$/),
    ]);
    expect(contentsOf(clean)).toMatchObject(contentsOf(out));
    expect([gridlens(into(out)).status, contentsOf(out)]).toEqual([0, contentsOf(clean)]);
  });

  test("a full disk under --force keeps the earlier file", () => {
    const out = scratchFolder();
    writeFileSync(join(out, "leaf.png"), "earlier");
    expect(cramped(["texture", "export", fixturePath("textures", "leaf.j2c"), "--out", out, "--force"]).status).toBe(1);
    expect(contentsOf(out)).toEqual({ "leaf.png": btoa("earlier") });
  });

  test("a search on a full disk gives its hits and no part of a report, and the next one mends the fingerprints", () => {
    const [out, env] = [scratchFolder(), { ...process.env, GRIDLENS_CACHE_DIR: scratchFolder() }];
    const args = [
      "texture",
      "match",
      fixturePath("images", "leaf-halo.png"),
      "--in",
      cacheOf(20),
      "--report",
      join(out, "a.html"),
    ];
    const { status, stdout, stderr } = cramped(args, env);
    expect([status, stderr, readdirSync(out)]).toEqual([1, expect.stringMatching(/cannot be kept.*a\.html/s), []]);
    expect(gridlens(args, { env })).toMatchObject({ status: 0, stdout, stderr: expect.stringContaining("is rebuilt") });
    expect(readdirSync(out)).toEqual(["a.html"]);
  });

  test("a read-only folder stops an export with one message, and a second run finishes", ({ skip }) => {
    // File modes do not hold root back.
    const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
    skip(gridlens(["--version"], user).status !== 0, "only root can run this checkout");
    const out = scratchFolder();
    const args = ["texture", "export", fixturePath("textures"), "--out", out];
    chmodSync(out, 0o555);
    const { status, stderr } = gridlens(args, user);
    expect([status, stderr, readdirSync(out)]).toEqual([
      1,
      expect.stringMatching(/^error: .*permission denied\n$/),
      [],
    ]);
    chmodSync(out, 0o777);
    expect([gridlens(args, user).status, readdirSync(out).length]).toEqual([0, 8]);
  });
});
