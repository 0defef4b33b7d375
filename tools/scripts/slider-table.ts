// `pnpm slider-table DIR` distils the slider table and the skeleton from a viewer's `character` folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distilAttachments, distilJoints, distilParams } from "../../packages/formats/shape/src/avatar/distil.ts";

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error("Give the character folder of a viewer, which holds avatar_lad.xml and avatar_skeleton.xml.");
  process.exit(2);
}

const read = (name: string): string => readFileSync(join(folder, name), "utf8");
const params = distilParams(read("avatar_lad.xml"));
const joints = distilJoints(read("avatar_skeleton.xml"));
const rows = (list: unknown[]): string =>
  list.map((row) => `${JSON.stringify(row).replace(/"(\w+)":/g, "$1:")},\n`).join("");

function writeTable(name: string, type: string, declaration: string): void {
  writeFileSync(
    new URL(`../../packages/formats/shape/src/avatar/${name}.generated.ts`, import.meta.url),
    `// Made by \`pnpm slider-table\`; do not edit.
/*! Figures from avatar_lad.xml and avatar_skeleton.xml of the Second Life viewer, by Linden Lab. See NOTICE. */
import type { ${type} } from "./data.ts";

export const ${declaration};\n`,
  );
}

writeTable(
  "standard",
  "AvatarData",
  `STANDARD_DATA: AvatarData = { params: [\n${rows(params)}], joints: [\n${rows(joints)}] }`,
);
writeTable(
  "attachments",
  "AttachmentRow",
  `ATTACHMENT_POINTS: AttachmentRow[] = [\n${rows(distilAttachments(read("avatar_lad.xml")))}]`,
);
console.log(`${params.length} params, ${joints.length} joints`);
