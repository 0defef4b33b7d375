import { hasText, parseUuid } from "@gridlens/core";
import { ByteLines } from "../byte-lines.ts";
import { type Format, readWhole } from "../format.ts";

export interface LandmarkFacts {
  kind: "landmark";
  version: number;
  /** Version 1 names no region. */
  region: string | null;
  /** In metres: within the region, or on the whole grid where there is none. */
  position: number[];
}

const POSITION = /^(?:local_pos|position)\s+(\S+)\s+(\S+)\s+(\S+)$/;
/** OpenSimulator adds these lines. */
const EXTRAS = ["region_handle ", "gatekeeper "];

export const landmark: Format<LandmarkFacts> = {
  kind: "landmark",
  matches: (head) => hasText(head, "Landmark version "),

  read(source) {
    const bytes = readWhole(source);
    const lines = new ByteLines(bytes, "landmark");
    const version = Number(lines.match(/(\d+)$/, "a version")[0]);
    const region = version === 1 ? null : parseUuid(lines.match(/^region_id\s+(\S+)$/, "a region")[0] ?? "");
    const position = lines.match(POSITION, "a position").map(Number);
    if (!position.every(Number.isFinite)) throw lines.fault("has a position that is no number");
    while (EXTRAS.some((key) => hasText(bytes, key, lines.offset))) lines.next();
    return { facts: { kind: "landmark", version, region, position }, end: lines.offset };
  },
};
