import { formatReview, parseReview } from "@gridlens/evidence/review/internal";
import { readFixture } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

const targets: FuzzTarget[] = [
  {
    name: "review",
    tested: 1000,
    samples: () => [readFixture("stored", "review-1.json")],
    parse: (bytes) => formatReview(parseReview(bytes, "review.json")),
  },
];
export default targets;
