import type { CommandGroup } from "../../command.ts";

export const ANIMATION: CommandGroup = {
  name: "animation",
  summary: "turn BVH files into .anim files, which upload in bulk",
  example: "animation convert dances --out ready --priority 4 --loop",
  commands: [
    {
      name: "convert",
      summary: "write BVH files as .anim, with priority, loop and ease",
      load: () => import("./convert.ts"),
    },
  ],
};
