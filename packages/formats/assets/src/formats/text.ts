import { decodeText, LIMITS, type TextEncoding } from "@gridlens/core";
import type { Format } from "../format.ts";

export interface TextFacts {
  /** A `script` is LSL source. */
  kind: "text" | "script";
  lines: number;
  /** The first line that is not blank, up to 200 characters. */
  firstLine: string;
}

/** Every script has a `default` state that opens with an event. */
const DEFAULT_STATE = /^[ \t]*default\s*\{/m;

/** Assets that were saved from a C string end in a NUL. */
function textOf(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const { text, encoding } = decodeText(bytes, { partial: true });
  return { text: text.endsWith("\0") ? text.slice(0, -1) : text, encoding };
}

export const text: Format<TextFacts> = {
  kind: "text",
  matches(head) {
    try {
      const { text: sample, encoding } = textOf(head);
      const foreign = sample.replace(/[\t\n\f\r -~]/g, "");
      // Any bytes decode as Windows-1252, so a short run of binary data must not pass for want of a control character.
      const isUnicode = encoding !== "windows-1252";
      return sample !== "" && !/\p{Cc}/u.test(foreign) && (isUnicode || foreign.length * 4 < sample.length);
    } catch {
      return false;
    }
  },

  read(source) {
    const content = textOf(source.read(0, LIMITS.textBytes)).text;
    let lines = content.endsWith("\n") ? 0 : 1;
    for (let at = content.indexOf("\n"); at >= 0; at = content.indexOf("\n", at + 1)) lines++;
    const firstLine = /\S.{0,199}/.exec(content)?.[0].trimEnd() ?? "";
    const warnings =
      source.size > LIMITS.textBytes ? ["the text is so long that only its first lines were counted"] : [];
    return { facts: { kind: DEFAULT_STATE.test(content) ? "script" : "text", lines, firstLine }, end: null, warnings };
  },
};
