import { countOf } from "@gridlens/core";
import type { ShapeFile } from "@gridlens/shape";
import type { VNode } from "preact";
import { Warnings } from "../parts/states.tsx";

/** So many doubts get a notice of their own. */
const SHOWN = 8;

/** The warnings of a file. What a card did not use is folded away, as a blog post has much of it, except for doubts. */
export function FileWarnings({ file: { unused, warnings } }: { file: ShapeFile }): VNode {
  const doubts = unused?.filter(({ doubt }) => doubt !== null).slice(0, SHOWN) ?? [];
  const rest = unused?.filter((each) => !doubts.includes(each)) ?? [];
  const others = unused ? warnings.filter((text) => !/^line \d|^[\d,]+ more line/.test(text)) : warnings;
  return (
    <>
      <Warnings messages={[...others, ...doubts.map(({ line, doubt }) => `not used, on line ${line}: ${doubt}`)]} />
      {rest.length > 0 && (
        <details class="unused">
          <summary>{countOf(rest.length, "line is", "lines are")} not used</summary>
          <pre>{rest.map(({ line, text, doubt }) => `${line}: ${doubt ?? text}`).join("\n")}</pre>
        </details>
      )}
    </>
  );
}
