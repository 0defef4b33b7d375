import type { CommandGroup } from "../../command.ts";

export const TEXTURE: CommandGroup = {
  name: "texture",
  summary: "export textures, check images before upload, find re-uploads",
  example: "texture export textures --out pictures",
  commands: [
    {
      name: "comments",
      summary: "print comments as the wiki's j2c_comments.py does",
      load: () => import("./comments.ts"),
    },
  ],
};
