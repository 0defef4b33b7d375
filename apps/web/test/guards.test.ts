import { once } from "node:events";
import { type IncomingMessage, type OutgoingHttpHeaders, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type GridlensError, LIMITS } from "@gridlens/core";
import { fixturePath, gridlens, scratchFolder } from "@gridlens/testing";
import { Hono } from "hono";
import { expect, it } from "vitest";
import { onlyOwnPage } from "../src/guards.ts";
import { served } from "./client.ts";

const VIEWER = fixturePath("caches", "viewer");

/** Unlike `fetch`, this sends a path and headers exactly as they are given. It sends no body, whatever they say. */
async function ask(url: string, path: string, headers: OutgoingHttpHeaders = {}, method = "GET") {
  const sent = request(url, { path, headers, method, agent: false });
  sent.flushHeaders();
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const body = await text(response);
  sent.destroy();
  return { status: response.statusCode, headers: response.headers, body };
}

it("prints a loopback address, and answers only under its own name", async () => {
  const { url } = await served([VIEWER]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { port } = new URL(url);
  expect((await ask(url, "/", { Host: `localhost:${port}` })).status).toBe(200);
  for (const Host of [`site.invalid:${port}`, `localhost.site.invalid:${port}`, "localhost:1"]) {
    for (const path of ["/", "/api/sources"]) expect((await ask(url, path, { Host })).status, Host).toBe(403);
  }
});

it("refuses what another site asks for, but lets it link to the page", async () => {
  const { url } = await served([VIEWER]);
  expect((await ask(url, "/api/sources", { Origin: new URL(url).origin })).status).toBe(200);
  for (const headers of [
    { Origin: "http://site.invalid" },
    { Origin: "null" },
    { Origin: "http://localhost:1" },
    { "Sec-Fetch-Site": "cross-site" },
  ]) {
    for (const path of ["/api/sources", "/%61pi/sources"]) expect((await ask(url, path, headers)).status).toBe(403);
    expect((await ask(url, "/api/upload-check", { ...headers, "Content-Length": 0 }, "POST")).status).toBe(403);
  }
  expect((await ask(url, "/", { "Sec-Fetch-Site": "cross-site" })).status).toBe(200);
});

it.each([
  [{ Host: "LOCALHOST:742" }, "answered"],
  [{ Origin: "http://127.0.0.1:742", "Sec-Fetch-Site": "same-origin" }, "answered"],
  [{ Host: "localhost:7420" }, "permission-denied"],
  [{ Host: "localhost:74" }, "permission-denied"],
  [{ Host: "localhost" }, "permission-denied"],
  [{ Host: "127.0.0.1.site.invalid:742" }, "permission-denied"],
  [{ Host: "notlocalhost:742" }, "permission-denied"],
  [{ Origin: "http://localhost:7420" }, "permission-denied"],
  // A page on another port of this computer.
  [{ "Sec-Fetch-Site": "same-site" }, "permission-denied"],
])("takes only the whole of its name and port for its own: %o is %s", async (headers, outcome) => {
  const app = new Hono()
    .use(onlyOwnPage(742))
    .get("*", (context) => context.text("answered"))
    .onError((error, context) => context.text((error as GridlensError).code));
  const response = await app.request("/api/sources", { headers: { Host: "localhost:742", ...headers } });
  expect(await response.text()).toBe(outcome);
});

it("sets its policy on every answer, and sends an entry's bytes only as a download", async () => {
  const { url, source } = await served([VIEWER]);
  const content = `${new URL(source).pathname}/entries/0-0/content`;
  for (const path of ["/", "/api/sources", "/nowhere", content]) {
    const { headers } = await ask(url, path);
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
    expect(headers["content-security-policy"]).not.toMatch(/'unsafe-|\*|http/);
    expect(headers).toMatchObject({ "x-content-type-options": "nosniff", "cache-control": "no-store" });
  }
  expect((await ask(url, content)).headers).toMatchObject({
    "content-type": "application/octet-stream",
    "content-disposition": "attachment",
  });
});

it("serves its page, its licences and its stores, and nothing beside them", async () => {
  const { url, source } = await served([VIEWER]);
  expect((await ask(url, "/licenses.txt")).body).toMatch(/preact[\s\S]+three/);
  const entries = `${new URL(source).pathname}/entries`;
  const outside = [
    ...["/gridlens.js", "/../gridlens.js", "/assets/../../gridlens.js", "/assets/..%2f..%2fgridlens.js", "/assets/"],
    ...["9-0", "0-99999", "0--1", "..%2f..%2finventory.iar"].map((id) => `${entries}/${id}/content`),
    `/api/sources/${encodeURIComponent(fixturePath("textures"))}/entries`,
  ];
  for (const path of outside) expect((await ask(url, path)).status, path).toBe(404);
  for (const method of ["PUT", "DELETE", "POST"]) {
    expect((await ask(url, `${entries}/0-0/content`, { "Content-Length": 0 }, method)).status).toBe(404);
  }
});

it("refuses an upload past the limit before any of it is sent, and goes on serving", async () => {
  const { url, source, list } = await served([VIEWER]);
  for (const path of ["/api/upload-check", `${new URL(source).pathname}/matches`]) {
    const { status, body } = await ask(url, path, { "Content-Length": LIMITS.uploadBytes + 1 }, "POST");
    expect([status, JSON.parse(body).error.code]).toEqual([413, "limit-exceeded"]);
    const refused = await fetch(new URL(path, url), { method: "POST", body: "no picture" });
    expect([refused.status, await refused.json()]).toMatchObject([422, { error: { code: "wrong-format" } }]);
  }
  expect((await list()).total).toBe(23);
});

it("says so where nothing that it was given can be opened", () => {
  const run = (...args: string[]) => gridlens(["serve", ...args], { timeout: 120_000 });
  const failure = (status: number, words: string) => ({ status, stdout: "", stderr: expect.stringContaining(words) });
  expect(run(join(scratchFolder(), "gone"), "--port", "0")).toEqual(failure(1, "no such file"));
  expect(run("--character", scratchFolder(), "--port", "0")).toEqual(failure(1, "avatar_lad.xml"));
  expect(run("--port", "70000")).toEqual(failure(2, "65535"));
});
