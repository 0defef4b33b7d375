import type { CommandGroup } from "../../command.ts";

export const SHAPE: CommandGroup = {
  name: "shape",
  summary: "show, edit, merge, check and convert avatar shapes",
  example: "shape show my-shape.xml",
  commands: [
    { name: "show", summary: "show the sliders, sex and height", load: () => import("./show.ts") },
    { name: "new", summary: "make a default shape of either sex", load: () => import("./new.ts") },
    { name: "set", summary: "move sliders, or give the shape a height", load: () => import("./set.ts") },
    { name: "diff", summary: "list the sliders that differ between two shapes", load: () => import("./diff.ts") },
    { name: "merge", summary: "put the head of one shape on the body of another", load: () => import("./merge.ts") },
    { name: "check", summary: "find and fix what would spoil an import", load: () => import("./check.ts") },
    { name: "convert", summary: "write a shape in another form, or as a 3D model", load: () => import("./convert.ts") },
  ],
};
