import type { UploadFacts } from "@gridlens/operations/upload/record";
import type { CardRow } from "../../output/table.ts";
import { describeSize, lossRows, MAPS } from "../texture/check-view.ts";

export function imageRows(image: NonNullable<UploadFacts["image"]>): CardRow[] {
  const { format, map, upload } = image;
  return [
    ["image", `${describeSize(image)}, ${format.toUpperCase()}${map ? `, taken as ${MAPS[map.kind]}` : ""}`],
    ["becomes", describeSize(upload)],
    ...(upload.loss ? lossRows(upload.loss, image) : []),
  ];
}
