import { readFileSync } from "node:fs";
import { formatWikiComments, inspectTexture, listMarkers } from "@gridlens/j2c";
import { filesIn, fixturePath } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

const targets: FuzzTarget[] = [
  {
    name: "markers",
    tested: 2000,
    samples: () => filesIn(fixturePath("textures")).map((path) => readFileSync(path)),
    parse: (bytes) => [formatWikiComments(inspectTexture(bytes).comments), listMarkers(bytes)],
  },
];
export default targets;
