// The route that searches a source for the pictures in its body. It answers lines of JSON: progress, then the matches.
import { countPassedOver, GridlensError } from "@gridlens/core";
import { type MatchRecord, STAMP_CAUTION } from "@gridlens/match";
import type { Outcome } from "@gridlens/operations";
import type { JobRunner } from "@gridlens/operations/remote/runner";
import type { MatchTotals } from "@gridlens/operations/texture/match";
import { Hono } from "hono";
import type { Workplace } from "../../services.ts";
import { answerWithJob } from "../answer.ts";
import { problemsOf, settingsOf } from "./saving.ts";

const MAX_MATCHES = 48;
const MAX_NAMED = 200;

/** Several files lie end to end in the body, and `lengths` says where each stops. */
function filesOf(body: Uint8Array, lengths: string | undefined): Uint8Array[] {
  const counts = lengths?.split(",").map(Number) ?? [body.length];
  if (counts.some((n) => !Number.isInteger(n) || n < 0) || counts.reduce((sum, n) => sum + n) !== body.length) {
    throw new GridlensError("invalid-argument", "the lengths do not add up to the body");
  }
  let end = 0;
  return counts.map((count) => {
    end += count;
    return body.subarray(end - count, end);
  });
}

function answerOf(outcome: Outcome<MatchTotals>, records: MatchRecord[], names: string[]): object {
  const [first, ...others] = names.map((name) => {
    const {
      more = false,
      tooPlain = false,
      gallery,
    } = outcome.details?.pictures.find(({ path }) => path === name) ?? {};
    const matches = records
      .filter(({ query }) => query === name)
      .map(({ score, transform, weak, kind, inQuery, inFound, commonTo, usedBy }, index) => {
        return { entry: gallery?.tiles[index], score, transform, weak, kind, inQuery, inFound, commonTo, usedBy };
      });
    const shown = matches.length > 0 && { preview: gallery?.preview.split(",")[1], aspect: gallery?.aspect };
    return {
      matches,
      more,
      tooPlain,
      ...shown,
      unreadable: outcome.errors.find(({ path }) => path === name)?.error.message,
    };
  });
  // A source without pictures was searched without a failure, and `searched` says so.
  const errors = outcome.errors.filter(
    ({ path, error }) => !names.includes(path) && (outcome.details?.searched || error.code !== "not-found"),
  );
  return {
    ...{ ...first, others, searched: outcome.details?.searched ?? 0, caution: STAMP_CAUTION },
    ...{ passedOver: countPassedOver(outcome.passedOver), passedOverFiles: outcome.passedOver.slice(0, MAX_NAMED) },
    ...{ failed: errors.length, warnings: problemsOf({ ...outcome, errors }, true) },
  };
}

export function matchRoutes(runner: JobRunner, workplace: Workplace): Hono {
  return new Hono().post("/:source/matches", async (context) => {
    const contents = filesOf(new Uint8Array(await context.req.arrayBuffer()), context.req.query("lengths"));
    const sent = contents.map(({ length }, index) => ({ path: `picture ${index + 1}`, size: length, lastModified: 0 }));
    const options = { in: context.req.param(), limit: MAX_MATCHES, forGallery: true };
    const request = { operation: "texture match", args: [{ sent }], options };
    runner.sourcesOf(request);
    // One bad file among several does not stop the search for the others, but a single one is refused.
    if (contents.length === 1) await (await (await workplace.host()).imaging()).readImage(contents[0] as Uint8Array);
    const response = answerWithJob(context, async (channel) => {
      const records: MatchRecord[] = [];
      const onRecord = (record: unknown) => records.push(record as MatchRecord);
      const outcome = await runner.run(request, { ...settingsOf(channel), contents, onRecord });
      return answerOf(
        outcome as Outcome<MatchTotals>,
        records,
        sent.map(({ path }) => path),
      );
    });
    response.headers.set("Content-Type", "application/x-ndjson");
    return response;
  });
}
