import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { CLI, fixturePath, scratchFolder } from "@gridlens/testing";
import { serve } from "@gridlens/testing/serve";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";

const [VIEWER, VFS] = [fixturePath("caches/viewer"), fixturePath("caches/vfs")];
const given = async (url) => (await (await fetch(`${url}api/sources?origin=given`)).json()).sources;
const first = await serve([VIEWER]);
afterAll(() => first.stop());

function start(args, { port = new URL(first.url).port, programs = "" } = {}) {
  const env = { HOME: scratchFolder(), PATH: programs };
  const child = spawn(process.execPath, [CLI, "serve", ...args, "--port", port], { env });
  onTestFinished(() => child.kill());
  const run = { stdout: "", stderr: "", ended: once(child, "close").then(([status]) => ({ ...run, status })) };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (run[name] += text));
  return run;
}

test.each([[[]], [[`${VIEWER}/`]]])("a second start with %j gives the app that is running", async (args) => {
  const stderr = expect.stringContaining("already running");
  expect(await start(args).ended).toMatchObject({ status: 0, stdout: `${first.url}\n`, stderr });
});

test.each([[[VFS]], [[VIEWER, "--no-keep"]]])("one with %j gets a port of its own", async (args) => {
  const run = start(args);
  await vi.waitUntil(() => run.stdout, { timeout: 120_000 });
  expect(run.stdout.trim()).not.toBe(first.url);
  expect(await given(run.stdout.trim())).toMatchObject([{ path: args[0] }]);
  expect(await given(first.url)).toMatchObject([{ path: VIEWER }]);
});

test("another program on the port is told no path, and its redirect is not followed", async () => {
  const asked = [];
  const other = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(302, { Location: "/elsewhere" }).end("{}");
  });
  onTestFinished(() => void other.close());
  await once(other.listen(0, "127.0.0.1"), "listening");
  const { port } = other.address();
  const stderr = expect.stringContaining(`port ${port} is in use`);
  expect(await start([VFS], { port }).ended).toMatchObject({ status: 1, stdout: "", stderr });
  expect(asked).toEqual(["/api/sources?origin=given"]);
});

test.runIf(process.platform === "linux")(
  "the browser gets the gallery, or else the user gets its address",
  async () => {
    const programs = scratchFolder();
    const gallery = `${first.url}gallery/${(await given(first.url))[0].id}`;
    const said = async () => (await start([VIEWER, "--open"], { programs }).ended).stderr;
    const install = (script) => {
      writeFileSync(join(programs, "xdg-open"), `#!/bin/sh\n${script}\n`);
      chmodSync(join(programs, "xdg-open"), 0o755);
    };
    const request = `Please start one, and open ${gallery} in it`;
    expect(await said()).toContain(request);
    install("exit 3");
    expect(await said()).toContain(request);
    install('echo "$1" > "$0.url"');
    expect(await said()).not.toContain(request);
    expect(readFileSync(join(programs, "xdg-open.url"), "utf8")).toBe(`${gallery}\n`);
  },
);
