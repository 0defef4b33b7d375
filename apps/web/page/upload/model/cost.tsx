import { formatCount } from "@gridlens/core";
import { describeSaving, describeSize, type Estimate, GRID_DECIDES } from "@gridlens/model-upload/estimate/internal";
import type { VNode } from "preact";
import { Facts } from "../../parts/facts.tsx";

/** The slider runs from a tenth of the size to ten times it, in steps of equal ratio. */
const STEPS_PER_TENFOLD = 100;

interface Props {
  estimate: Estimate;
  scale: number;
  /** The scale beyond which the viewer scales the model down again. */
  maxScale: number;
  onScale(scale: number): void;
}

/** The land impact, with the slider that tries other sizes. */
export function Cost({ estimate, scale, maxScale, onScale }: Props): VNode {
  const { landImpact, animatedLandImpact, downloadWeight, serverWeight, size, shrink } = estimate;
  const stepOf = (factor: number): number => Math.round(Math.log10(factor) * STEPS_PER_TENFOLD);
  const percent = `${formatCount(Number((scale * 100).toPrecision(3)))}%`;
  return (
    <section class="card stack" aria-label="Cost">
      <div class="row">
        <h2 class="grow">Land impact</h2>
        <output class="land-impact" aria-label="Estimated land impact">
          about {formatCount(landImpact)}
        </output>
      </div>
      <div class="row">
        <label class="field grow">
          <span>
            Size: {percent}, {describeSize(size)}
          </span>
          <input
            type="range"
            min={stepOf(Math.min(1, maxScale) / 10)}
            max={STEPS_PER_TENFOLD}
            value={stepOf(scale)}
            aria-valuetext={percent}
            onInput={(event) => onScale(10 ** (event.currentTarget.valueAsNumber / STEPS_PER_TENFOLD))}
          />
        </label>
        <button type="button" disabled={scale === 1} onClick={() => onScale(1)}>
          Own size
        </button>
      </div>
      {shrink < 1 && <p class="small">That is too large, so the viewer scales it down to the size shown.</p>}
      <p>{describeSaving(estimate)}</p>
      <Facts
        facts={[
          [
            "Download",
            `weight ${downloadWeight.toFixed(2)}${animatedLandImpact === null ? "" : ", with skin weights"}`,
          ],
          ["Server", `weight ${serverWeight}`],
          ["Animated", animatedLandImpact && `about ${formatCount(animatedLandImpact)} as an animated mesh`],
        ]}
      />
      <p class="muted small">{GRID_DECIDES}</p>
    </section>
  );
}
