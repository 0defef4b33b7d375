import { fixturePath } from "@gridlens/testing";
import { Hono } from "hono";
import { expect, it } from "vitest";
import { answerWithJob } from "../src/routes/answer.ts";
import { served } from "./client.ts";
import { runOnServer } from "./run-operation.ts";

it("ends the work when nobody reads its answer", async () => {
  let isEnded = false;
  const work = async ({ signal, sendBytes }) => {
    while (!signal.aborted) await sendBytes(new Uint8Array(1 << 20));
    isEnded = true;
    return {};
  };
  const response = await new Hono().get("/", (context) => answerWithJob(context, work)).request("/");
  await response.body?.cancel();
  await expect.poll(() => isEnded).toBe(true);
});

it("lets a job read its sources and its own files, and nothing else of the disk", async () => {
  const [viewer, other] = [fixturePath("caches", "viewer"), fixturePath("caches", "vfs")];
  const { url, sources } = await served([viewer]);
  const diff = (path) => runOnServer(url, { operation: "cache diff", args: [{ source: sources[0].id }, path] });
  expect((await diff({ disk: other })).outcome).toMatchObject({ verdict: "found", errors: [] });
  for (const path of [other, `${viewer}/../vfs`])
    expect((await diff(path)).outcome.errors).toMatchObject([{ error: { code: "not-found" } }]);
  await expect(runOnServer(url, { operation: "constructor", args: [] })).rejects.toMatchObject({ code: "not-found" });
});
