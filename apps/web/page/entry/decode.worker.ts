import { describeError, type ErrorInfo } from "@gridlens/core";
import { type DecodedTexture, decodeTexture } from "@gridlens/decoder";
import { type Verification, verifyTexture } from "@gridlens/imaging/verify";

/** What the worker can be asked: the picture at a discard level, or whether the stamp's colour fits it. */
export interface Jobs {
  decode: DecodedTexture;
  verify: Verification;
}

export interface Order<Job extends keyof Jobs = keyof Jobs> {
  job: Job;
  bytes: Uint8Array;
  discard?: number;
}

export type Reply<Job extends keyof Jobs = keyof Jobs> = { result: Jobs[Job] } | { error: ErrorInfo };

addEventListener("message", ({ data: { job, bytes, discard } }: MessageEvent<Order>) => {
  try {
    postMessage({
      result: job === "decode" ? decodeTexture(bytes, { discard }) : verifyTexture(bytes),
    } satisfies Reply);
  } catch (error) {
    postMessage({ error: describeError(error) } satisfies Reply);
  }
});
