import { Hono } from "hono";
import type { JobEvent } from "../job-api.ts";
import { answerWithJob } from "../jobs/answer.ts";
import { streamedOutput } from "../jobs/output.ts";
import type { JobRunner, RunSettings } from "../jobs/runner.ts";
import type { Workplace } from "../services.ts";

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
        onRecord: (record) => send({ record }),
      };
      if (!request.rows) return { outcome: await runner.run(request, settings) };
      const { outcome, records, ...rows } = await runner.page(request, request.rows, settings);
      for (const record of records) await send({ record });
      return { outcome, rows };
    });
  });
}
