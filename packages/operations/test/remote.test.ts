import { GridlensError } from "@gridlens/core";
import { openCacheOn } from "@gridlens/stores";
import { fixturePath } from "@gridlens/testing";
import { filesInZip } from "@gridlens/testing/zip";
import { describe, expect, it, vi } from "vitest";
import { Scheduler } from "../src/gallery/scheduler.ts";
import { Source } from "../src/gallery/source.ts";
import { placeInputs } from "../src/remote/inputs.ts";
import { KeptRows } from "../src/remote/kept-rows.ts";
import { downloadOf, zippedInto } from "../src/remote/output.ts";
import { readJob } from "../src/remote/read-answer.ts";
import { readRequest } from "../src/remote/read-request.ts";
import { JobRunner } from "../src/remote/runner.ts";
import { nodeHost, perform } from "./host.ts";

const VIEWER = fixturePath("caches", "viewer");

const byteByByte = (text: string) => ReadableStream.from([...Buffer.from(text)].map((byte) => Uint8Array.of(byte)));

function collecting() {
  const parts: Buffer[] = [];
  return {
    parts,
    output: downloadOf(() => ({ write: (data) => void parts.push(Buffer.from(data)), commit() {}, discard() {} })),
  };
}

describe("a job's pages", () => {
  it("are the records of the operation, which runs once for all of them and again only when asked", async () => {
    const files = {
      volume: nodeHost.volume,
      path: VIEWER,
      holds: () => true,
      openCache: () => openCacheOn(nodeHost.volume, VIEWER, nodeHost.runtime),
    };
    const source = new Source(
      { id: "a", name: "a", path: VIEWER, origin: "given", stores: [], count: null },
      files,
      new Scheduler(),
    );
    const open = new Map([["a", source]]);
    const get = (id: string) => {
      if (open.has(id)) return open.get(id);
      throw new GridlensError("not-found", "closed");
    };
    const host = vi.fn(async () => nodeHost);
    const runner = new JobRunner({ get }, { host, volumeOf: () => nodeHost.volume });
    const page = (window, options = {}) =>
      runner.page(
        { operation: "cache timeline", args: [{ source: "a" }], options },
        { limit: 5, by: "event", ...window },
        collecting(),
      );
    const { records } = await perform((await import("../src/cache/timeline.ts")).cacheTimeline, [VIEWER]);

    expect((await page({ offset: 0 })).records).toEqual(records.slice(0, 5));
    const cached = records.filter(({ event }) => event === "texture-cached");
    expect(await page({ offset: 15, kind: "texture-cached" })).toMatchObject({ total: 18, records: cached.slice(15) });
    expect(host).toHaveBeenCalledTimes(1);
    expect((await page({ offset: 0 }, { type: "sound" })).total).toBeLessThan(5);
    await page({ offset: 0, anew: true });
    expect(host).toHaveBeenCalledTimes(3);
    open.clear();
    await expect(page({ offset: 5 })).rejects.toThrow("closed");
  });

  it("give each record back as it was, whatever fields it has", () => {
    const records = [
      { a: "x", b: null },
      { a: "x", c: { d: [1] } },
      { b: ["x"], c: 0 },
    ];
    const rows = new KeptRows(undefined);
    for (const record of records) rows.add(record);
    expect(rows.page({ offset: 0, limit: 9 }).records).toStrictEqual(records);
    expect(rows.page({ offset: 9, limit: 9 })).toEqual({ records: [], total: 3, counts: {} });
  });
});

it("keeps two inputs of one name apart", () => {
  const sent = () => ({ sent: [{ path: "shape.xml", size: 1, lastModified: 0 }] });
  const placed = placeInputs({ operation: "shape diff", args: [sent(), sent()] }, () => expect.unreachable(), []);
  expect(placed.request.args).toEqual(["shape.xml", "copy 2/shape.xml"]);
  expect(placed.sent.map(({ path }) => path)).toEqual(placed.request.args);
});

it("zips files under names that Windows takes and that differ, and makes no empty zip", async () => {
  const { parts, output } = collecting();
  await zippedInto(output, "none.zip").close();
  expect(parts).toEqual([]);
  const zip = zippedInto(output, "all.zip");
  for (const name of ["out/a:b.png", "out/a_b.png", "out/con.png"]) await zip.replace(name, name);
  await zip.close();
  const files = Object.entries(filesInZip(Buffer.concat(parts))).map(([name, bytes]) => `${name} ${bytes}`);
  expect(files).toEqual(["a_b.png out/a:b.png", "a_b-2.png out/a_b.png", "_con.png out/con.png"]);
});

it("reads a request however it is cut into parts, and refuses one with too few or too many bytes", async () => {
  const line = `${JSON.stringify({
    operation: "größe",
    args: [
      {
        sent: [
          { path: "a", size: 2 },
          { path: "b", size: 1 },
        ],
      },
    ],
  })}\n`;
  const { request, contents } = await readRequest(byteByByte(`${line}a\nb`));
  expect([request.operation, ...contents.map((bytes) => String(Buffer.from(bytes)))]).toEqual(["größe", "a\n", "b"]);
  await expect(readRequest(byteByByte(`${line}a\n`))).rejects.toThrow("ends before its files do");
  await expect(readRequest(byteByByte(`${line}a\nbc`))).rejects.toThrow("goes on after its files");
  await expect(readRequest(byteByByte("[]"))).rejects.toMatchObject({ code: "invalid-argument" });
});

it("reads an answer however it is cut into parts, and never one that is cut short", async () => {
  const answer =
    '{"record":"größe"}\n{"file":0,"bytes":3}\n{}\n{"file":1,"bytes":1}\nx{"file":1,"path":null}\n{"file":0,"path":"a"}\n{"outcome":1}\n';
  const { records, files } = await readJob(new Response(byteByByte(answer)));
  expect([records, files.length, await files[0].content.text()]).toEqual([["größe"], 1, "{}\n"]);
  await expect(readJob(new Response(answer.slice(0, -1)))).rejects.toThrow("cut off");
});
