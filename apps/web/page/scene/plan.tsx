import { countOf } from "@gridlens/core";
import type { Spot } from "@gridlens/operations/gallery/scene-types";
import type { VNode } from "preact";

const REGION = 256;
/** OpenSimulator's largest region. An object that flew off further is drawn at the edge. */
const LARGEST = 8192;
/** More dots than this hide each other, and slow the page. */
const MAX_SPOTS = 5000;

interface Props {
  spots: Spot[];
  size: [number, number] | null;
  chosen: number | null;
  onChoose(object: number): void;
}

/** An object cache does not say how large a region is, so it is taken to end where nearly all its objects do. */
function extentOf(values: number[]): number {
  const far = values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.98)] ?? 0;
  return Math.min(LARGEST, Math.max(1, Math.ceil((far - 8) / REGION)) * REGION);
}

/** A region from above, north at the top, with a dot for each link set that grows with its prims. */
export function Plan({ spots, size, chosen, onChoose }: Props): VNode {
  const [width, height] = size ?? [extentOf(spots.map(({ east }) => east)), extentOf(spots.map(({ north }) => north))];
  const unit = Math.max(width, height) / REGION;
  const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  const weight = ({ object, prims }: Spot): number => (object === chosen ? Number.MAX_SAFE_INTEGER : prims);
  const drawn = spots.toSorted((a, b) => weight(b) - weight(a)).slice(0, MAX_SPOTS);
  // Small dots lie over large ones, and the chosen one over all.
  if (drawn[0]?.object === chosen) drawn.push(...drawn.splice(0, 1));
  const lines = [1, 2, 3].map((n) => `M${(width * n) / 4} 0V${height}M0 ${(height * n) / 4}H${width}`).join("");
  return (
    <figure class="plan">
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label="Plan of the region">
        <rect width={width} height={height} />
        <path d={lines} />
        {drawn.map(({ object, name, east, north, prims }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the table beside it is the way for a keyboard
          <circle
            key={object}
            class={object === chosen ? "chosen" : undefined}
            cx={within(east, width)}
            cy={height - within(north, height)}
            r={unit * Math.min(10, (object === chosen ? 3 : 1.6) + Math.sqrt(prims) / 2)}
            onClick={() => onChoose(object)}
          >
            <title>{`${name ?? "Object"}, ${countOf(prims, "prim")}`}</title>
          </circle>
        ))}
      </svg>
      <figcaption class="muted small">
        {width} × {height} m{size ? "" : ", going by its objects"}; north is up.
        {spots.length > MAX_SPOTS && ` The ${countOf(MAX_SPOTS, "largest object")} are drawn.`}
      </figcaption>
    </figure>
  );
}
