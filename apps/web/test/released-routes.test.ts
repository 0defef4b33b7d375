import { cpSync, readdirSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { checkCache, extractCache, openCache } from "@gridlens/cache";
import { exportTextures } from "@gridlens/imaging";
import { fixturePath, gridlensJson, scratchFolder } from "@gridlens/testing";
import { makeVfs, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { filesInZip } from "@gridlens/testing/zip";
import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { errorFrom, eventsOf } from "../src/job-api.ts";
import { served } from "./client.ts";

const VIEWER = fixturePath("caches", "viewer");
const BRICKS = readFileSync(fixturePath("textures", "bricks.j2c"));

function jobsOn(path: string) {
  const server = served([path]);
  const post = async (route: string, body = "") => fetch(`${(await server).source}/${route}`, { method: "POST", body });
  const run = async (route: string, body = "") => {
    const parts: Uint8Array[] = [];
    for await (const { error, result } of eventsOf(await post(route, body), (part) => parts.push(part))) {
      if (error) throw errorFrom(error);
      if (result) return { result, bytes: Buffer.concat(parts) };
    }
    throw new Error("the answer has no result");
  };
  return { post, run };
}

const filesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

describe("saving", () => {
  it.each(["viewer", "vfs", "inventory.iar"])("gives the files and manifest of an extraction of %s", async (name) => {
    const [path, out] = [fixturePath("caches", name), scratchFolder()];
    for await (const _ of extractCache(openCache(path), { out }));
    const { result, bytes } = await jobsOn(path).run("save/bytes");
    expect(filesInZip(bytes)).toEqual(filesIn(out));
    expect(result).toMatchObject({ files: readdirSync(out).length - 1, failed: 0 });
  });

  it("gives the names, pixels and authors of an export", async () => {
    const out = scratchFolder();
    for await (const _ of exportTextures(openCache(VIEWER), { out, jobs: 1 }));
    const seen = (files: Record<string, Buffer>) =>
      Object.fromEntries(
        Object.entries(files).map(([name, png]) => {
          const { width, channels, text, data } = decode(png, { checkCrc: true });
          return [name, [width, channels, text, Buffer.from(data).toString("base64")]];
        }),
      );
    const { result, bytes } = await jobsOn(VIEWER).run("save/pictures");
    expect(seen(filesInZip(bytes))).toEqual(seen(filesIn(out)));
    expect((result.files ?? 0) + result.leftOut + result.failed).toBe(23);
  });

  it("takes the selected entries in place of those that the filters show", async () => {
    const { run } = jobsOn(VIEWER);
    expect(Object.keys(filesInZip((await run("save/bytes?type=sound")).bytes)).join()).not.toContain(".j2c");
    const { result, bytes } = await run("save/bytes?type=sound", "0-0\n0-1\n0-0\n9-9");
    expect(Object.keys(filesInZip(bytes)).filter((name) => name.endsWith(".j2c"))).toHaveLength(2);
    expect(result).toMatchObject({ files: 2, failed: 1, problems: ["entry 9-9: there is no such entry here"] });
  });

  it("gives each picture a name of its own that Windows takes, and counts what gave none", async () => {
    const files = { "a/Wall.j2c": BRICKS, "b/wall.j2c": BRICKS, "nul.j2c": BRICKS, "cut.j2c": BRICKS.subarray(0, 30) };
    const { result, bytes } = await jobsOn(writeTree(scratchFolder(), { ...files, "a.txt": "hi" })).run(
      "save/pictures",
    );
    expect(Object.keys(filesInZip(bytes)).sort()).toEqual(["Wall.png", "_nul.png", "wall-2.png"]);
    expect(result).toMatchObject({ files: 3, leftOut: 1, failed: 1 });
  });

  it("gives no empty zip, and refuses what it cannot use", async () => {
    const { run, post } = jobsOn(VIEWER);
    await expect(run("save/pictures?type=sound")).rejects.toThrow("none of these entries gave a picture");
    const answers = [post("save/list", "0-0"), post("save/list?side=wide"), post("save/movie")];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([400, 400, 404]);
  });

  it("lists and reports what the filters show", async () => {
    const { run } = jobsOn(VIEWER);
    const uuids: (string | null)[] = [];
    for await (const { record } of openCache(VIEWER).entries())
      if (record.state === "partial" && record.type === "texture") uuids.push(record.uuid);
    const [header, ...rows] = (await run("save/list?state=partial&type=texture")).bytes
      .toString()
      .trimEnd()
      .split("\n");
    expect(header).toMatch(/^\ufeff\w+,/);
    expect(rows).toEqual(uuids.map((uuid) => expect.stringContaining(`${uuid}`)));
    const report = (await run("save/report?state=partial&type=texture")).bytes.toString();
    expect(report.match(/src="data:image\/\w+;base64,/g)).toHaveLength(uuids.length);
  });
});

it("checks as the library does, with the errors first", async () => {
  const copy = scratchFolder();
  cpSync(VIEWER, copy, { recursive: true });
  const bodies = readdirSync(copy, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".texture"));
  rmSync(join(copy, bodies[0] ?? ""));
  truncateSync(join(copy, bodies[1] ?? ""), 10);
  const expected = [];
  for await (const finding of checkCache(openCache(copy))) expected.push(finding);
  const { result } = await jobsOn(copy).run("check");
  const errors = expected.filter(({ severity }) => severity === "error");
  expect(errors.length).toBeGreaterThanOrEqual(2);
  expect(result.findings).toEqual([...errors, ...expected.filter((each) => !errors.includes(each))]);
  expect(result).toMatchObject({ entries: 23, errors: errors.length });
});

it("counts no entry as checked whose data is not there", async () => {
  const { index } = makeVfs([{ uuid: madeUuid(1), typeId: 0, bytes: BRICKS }]);
  const { result } = await jobsOn(writeTree(scratchFolder(), { "index.db2.x.1": index })).run("check");
  expect(result).toMatchObject({ entries: 0, withoutData: 1, warnings: 1 });
});

it("gives a page of the timeline and of a comparison", async () => {
  const { url, source, sources } = await served([VIEWER, fixturePath("caches", "vfs")]);
  const events = gridlensJson(["cache", "timeline", VIEWER, "--event", "texture-cached"]).records;
  const page = await (await fetch(`${source}/events?kind=texture-cached&offset=3`)).json();
  expect(page).toMatchObject({
    total: 18,
    offset: 3,
    rows: events.slice(3),
    counts: { "texture-cached": 18 },
    problems: [],
  });
  const changes = await (await fetch(`${source}/changes/${sources[1].id}`)).json();
  expect(changes.rows).toEqual(gridlensJson(["cache", "diff", VIEWER, fixturePath("caches", "vfs")]).records);
  expect(Object.keys(changes.totals)).toEqual(["before", "after", "same", "unread", "otherFileTime", "others"]);
  expect((await fetch(`${url}api/sources/none/events`)).status).toBe(404);
});
