import { describeAnimation, describePlayback, jointsByPriority } from "@gridlens/operations/upload/describe";
import type { AnimationFacts } from "@gridlens/upload/animation/internal";
import type { CardRow } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";

/** More joints than this at one priority are counted. `--format json` names them all. */
const NAMED = 8;

export function animationRows(animation: AnimationFacts): CardRow[] {
  return [
    ["animation", describeAnimation(animation)],
    ["plays", animation.joints > 0 && plain(describePlayback(animation))],
    ...jointsByPriority(animation).map(([priority, joints]): CardRow => {
      const more = joints.length > NAMED ? `, and ${joints.length - NAMED} more` : "";
      return [`priority ${priority}`, plain(joints.slice(0, NAMED).join(", ") + more)];
    }),
  ];
}
