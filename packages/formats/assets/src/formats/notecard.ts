import { GridlensError, hasText } from "@gridlens/core";
import { ByteLines } from "../byte-lines.ts";
import { type Format, readWhole } from "../format.ts";

export interface NotecardFacts {
  kind: "notecard";
  version: number;
  text: string;
  /** The names of the inventory items that are embedded in it. */
  embeddedItems: string[];
}

const SIGNATURE = "Linden text version ";

export const notecard: Format<NotecardFacts> = {
  kind: "notecard",
  matches: (head) => hasText(head, SIGNATURE),

  read(source) {
    const bytes = readWhole(source);
    const lines = new ByteLines(bytes, "notecard");
    const version = Number(lines.match(/(\d+)$/, "a version")[0]);
    const embeddedItems: string[] = [];
    let length: string | undefined;
    while (length === undefined) {
      const line = lines.next();
      const name = /^\s*name\t([^|]*)\|/.exec(line)?.[1];
      if (name !== undefined) embeddedItems.push(name);
      length = /^Text length (\d+)/.exec(line)?.[1];
    }
    let end = lines.offset + Number(length);
    if (end > bytes.length) {
      const message = `the notecard is cut short: it has ${bytes.length - lines.offset} of ${length} bytes of text`;
      throw new GridlensError("truncated", message, { offset: bytes.length });
    }
    const text = new TextDecoder().decode(bytes.subarray(lines.offset, end));
    const closed = hasText(bytes, "}", end);
    if (closed) end += hasText(bytes, "}\n", end) ? 2 : 1;
    const warnings = closed ? [] : ["the notecard's text is not as long as it states"];
    return { facts: { kind: "notecard", version, text, embeddedItems }, end, warnings };
  },
};
