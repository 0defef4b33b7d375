import { describeLoss, describeMaterial, SLOT_LABELS } from "@gridlens/operations/upload/describe";
import type { MaterialFacts } from "@gridlens/upload/material/internal";
import type { CardRow } from "../../output/table.ts";
import { color, plain } from "../../output/terminal.ts";
import { describeSize } from "../texture/check-view.ts";

export function materialRows(material: MaterialFacts): CardRow[] {
  return [
    ["material", plain(describeMaterial(material))],
    ...material.textures.map(
      ({ slot, images, upload }): CardRow => [
        SLOT_LABELS[slot],
        [
          `${describeSize(upload)}, from ${plain(images.join(" and "))}`,
          ...(upload.loss ? [color.dim(describeLoss(upload.loss))] : []),
        ],
      ],
    ),
  ];
}
