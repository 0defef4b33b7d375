import { type Handler, handlerOf } from "../pool.ts";
import { type Sample, signaturesOf } from "./sample.ts";
import type { Grade, Signature } from "./signature.ts";

export interface MatchTask {
  grade: Grade;
  samples: Sample[];
}

const handler: Handler<MatchTask, Signature[][]> = handlerOf(async ({ grade, samples }) => {
  const results: Signature[][] = [];
  for (const sample of samples) results.push(await signaturesOf(sample, grade));
  return results;
});
export default handler;
