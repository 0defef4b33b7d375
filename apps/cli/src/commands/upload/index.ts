import type { CommandGroup } from "../../command.ts";

export const UPLOAD: CommandGroup = {
  name: "upload",
  summary: "check a release before you pay to upload it",
  example: "upload check release",
  commands: [
    {
      name: "check",
      summary: "check images, sounds, animations, materials and models, and add up the fees",
      load: () => import("./check.ts"),
    },
  ],
};
