import { isTexture, listMarkers, summarizeTexture, type TextureSummary } from "@gridlens/j2c";
import type { Format } from "../format.ts";

export interface TextureFacts extends TextureSummary {
  kind: "texture";
}

export const texture: Format<TextureFacts> = {
  kind: "texture",
  matches: isTexture,

  read(source) {
    const summary = summarizeTexture(source);
    // Only an EOC that the lengths lead to is this texture's own. One further on may belong to the next payload.
    const last = summary.complete ? listMarkers(source).at(-1) : undefined;
    const end = last?.name === "EOC" ? last.offset + last.length : null;
    return { facts: { kind: "texture", ...summary }, end, partial: !summary.complete, warnings: summary.warnings };
  },
};
