import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { listMarkers, type TextureInfo } from "@gridlens/j2c";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Fact, Facts } from "../parts/facts.tsx";
import { dimensions } from "../wording.ts";

/** A codestream can have tens of thousands. */
const SHOWN_MARKERS = 500;

/** A texture's size, and how it is coded. */
export function TextureFacts({ texture }: { texture: TextureInfo }): VNode {
  const { bytes, expectedBytes, complete, lossless, levels, layers, tiles, comments, discardLevels } = texture;
  const whole = !complete && expectedBytes !== null && expectedBytes > bytes ? ` of ${formatBytes(expectedBytes)}` : "";
  const coding = [
    lossless !== null && (lossless ? "Lossless" : "Lossy"),
    levels !== null && countOf(levels, "level"),
    layers !== null && countOf(layers, "layer"),
    tiles > 1 && countOf(tiles, "tile"),
    texture.progression,
    texture.container === "jp2" && "in a JP2 file",
  ];
  const facts: Fact[] = [
    ["Picture", `${dimensions(texture, texture.components)}${texture.baked ? " (a baked avatar texture)" : ""}`],
    ["File", `${formatBytes(bytes)}${whole}`],
    ["GPU memory", discardLevels[0] && formatBytes(discardLevels[0].gpuBytes)],
    ["Coding", coding.filter(Boolean).join(", ")],
    ["Encoder", texture.encoder],
    [
      "Comments",
      comments.length > 0 &&
        comments.slice(0, 20).map(({ text }) => (
          <pre key={text} class="comment">
            {text}
          </pre>
        )),
    ],
  ];
  return <Facts facts={facts} />;
}

/** The codestream's markers, which are listed only once they are asked for. */
export function Markers({ bytes }: { bytes: Uint8Array }): VNode {
  const [open, setOpen] = useState(false);
  const markers = useMemo(() => (open ? listMarkers(bytes) : []), [bytes, open]);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Codestream markers</summary>
      <table>
        <thead>
          <tr>
            <th>Marker</th>
            <th class="number">Offset</th>
            <th class="number">Bytes</th>
          </tr>
        </thead>
        <tbody>
          {markers.slice(0, SHOWN_MARKERS).map(({ name, offset, length }) => (
            <tr key={offset}>
              <td>{name}</td>
              <td class="number">{formatCount(offset)}</td>
              <td class="number">{formatCount(length)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {markers.length > SHOWN_MARKERS && <p class="muted">And {formatCount(markers.length - SHOWN_MARKERS)} more.</p>}
    </details>
  );
}
