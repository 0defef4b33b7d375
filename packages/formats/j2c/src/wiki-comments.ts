// The output of j2c_comments.py, the script on the Second Life wiki's page "Texture meta-data".
import { parseQuery } from "./query-string.ts";
import type { Comment } from "./segments.ts";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Python's `repr` of a byte string. */
function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(
    /[^ -[\]-~]/g,
    (c) => ESCAPES[c] ?? `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

function format({ encoding, text }: Comment, inList: boolean): string {
  const values = new Map<string, string[]>();
  for (const [key, value] of encoding === "latin1" ? parseQuery(text) : []) {
    if (value !== "") values.set(key, [...(values.get(key) ?? []), quote(value)]);
  }
  if (values.size > 0) return `{${[...values].map(([key, list]) => `${quote(key)}: [${list.join(", ")}]`).join(", ")}}`;
  const shown = encoding === "latin1" ? text : `<${encoding}>`;
  return inList ? quote(shown) : shown;
}

/** The comments of the main header, as the wiki's `j2c_comments.py` prints them after a file's name. */
export function formatWikiComments(comments: Comment[]): string {
  const main = comments.filter(({ tile }) => tile === undefined);
  const texts = main.map((comment) => format(comment, main.length > 1));
  return texts.length > 1 ? `[${texts.join(", ")}]` : (texts[0] ?? "None");
}
