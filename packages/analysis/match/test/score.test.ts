import { expect, test } from "vitest";
import { scoreOf } from "../src/verdict.ts";

test.each(["complete", "partial", "thumbnail", "fingerprint"])(
  "other colours lower a score on %s evidence",
  (basis) => {
    const score = (colorGap) => scoreOf({ correlation: 0.9, colorGap }, basis);
    expect(score(0)).toBe(0.9);
    expect(score(0.5)).toBeLessThan(0.9);
  },
);
