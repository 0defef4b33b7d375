import type { Destination } from "@gridlens/operations";
import { downloadOf } from "@gridlens/operations/remote/output";
import type { JobRunner, RunSettings } from "@gridlens/operations/remote/runner";
import { Hono } from "hono";
import type { JobEvent } from "../job-api.ts";
import type { Workplace } from "../services.ts";
import { answerWithJob, type Channel } from "./answer.ts";

function streamedOutput(channel: Channel): Destination {
  let files = 0;
  return downloadOf((path) => {
    const file = files++;
    const end = (as: string | null) => channel.send({ file, path: as } satisfies JobEvent);
    return { write: (data) => channel.sendBytes(data, file), commit: () => end(path), discard: () => void end(null) };
  });
}

/** Runs any operation. The answer is a stream of `JobEvent`s, and the work stops when nobody reads it. */
export function jobRoutes(runner: JobRunner, workplace: Workplace): Hono {
  return new Hono().post("/", async (context) => {
    const { request, contents } = await workplace.receive(context);
    return answerWithJob(context, async (channel): Promise<JobEvent> => {
      const send = (event: JobEvent): unknown => channel.send(event);
      const settings: RunSettings = {
        contents,
        output: streamedOutput(channel),
        signal: channel.signal,
        onProgress: (progress) => channel.sendProgress({ progress } satisfies JobEvent),
        onNote: (note) => send({ note }),
        onRecord: request.records === false ? undefined : (record) => send({ record }),
      };
      if (!request.rows) return { outcome: await runner.run(request, settings) };
      const { outcome, records, ...rows } = await runner.page(request, request.rows, settings);
      for (const record of records) await send({ record });
      return { outcome, rows };
    });
  });
}
