import type { CommandGroup } from "../../command.ts";

export const TEXTURE: CommandGroup = {
  name: "texture",
  summary: "export and encode textures, check uploads, find re-uploads",
  example: "texture export textures --out pictures",
  commands: [
    {
      name: "comments",
      summary: "print comments as the wiki's j2c_comments.py does",
      load: () => import("./comments.ts"),
    },
    { name: "export", summary: "write textures as PNG and other images", load: () => import("./export.ts") },
    { name: "check", summary: "say what an upload will make of an image", load: () => import("./check.ts") },
    { name: "encode", summary: "write images as JPEG 2000 textures", load: () => import("./encode.ts") },
    { name: "match", summary: "find copies of your pictures in a cache or folder", load: () => import("./match.ts") },
  ],
};
