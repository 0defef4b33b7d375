import "../../entry/entry.css";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { inWorker } from "../../entry/decode.ts";
import { ZoomPane } from "../../entry/zoom-pane.tsx";
import { Segments } from "../../parts/segments.tsx";
import type { Choice } from "../../parts/select.tsx";
import { Warnings } from "../../parts/states.tsx";
import { useTask } from "../../use-task.ts";
import { dimensions } from "../../wording.ts";
import { PixelCanvas } from "./pixel-canvas.tsx";
import type { Checked } from "./stages.ts";
import { Wipe } from "./wipe.tsx";

const VIEWS: Choice[] = [
  ["wipe", "Wipe"],
  ["difference", "Difference"],
];
/** Most errors are a few steps of 255, which would pass for black. */
const GAIN = 8;
const LAST_LEVEL = 5;
/** The longest side of a level's button. Smaller levels are shown at their true size. */
const BUTTON_SIDE = 64;

/** The error of each colour, made brighter. An error of alpha shows as grey. */
function differenceOf({ width, height, components, data }: Pixels, decoded: Pixels): Pixels {
  const errors = new Uint8ClampedArray(3 * width * height);
  const errorAt = (at: number): number => Math.abs((data[at] ?? 0) - (decoded.data[at] ?? 0));
  for (let at = 0, to = 0; at < data.length; at += components) {
    const ofAlpha = components === 4 ? errorAt(at + 3) : 0;
    for (let c = 0; c < 3; c++) errors[to++] = GAIN * Math.max(errorAt(at + c), ofAlpha);
  }
  return { width, height, components: 3, data: new Uint8Array(errors.buffer) };
}

function valuesAt({ width, components, data }: Pixels, x: number, y: number): string {
  const at = (y * width + x) * components;
  return data.subarray(at, at + components).join(" ");
}

/** The texture at each discard level, down to a side of one pixel. */
async function decodeLevels({ codestream, decoded }: Checked, signal: AbortSignal): Promise<Pixels[]> {
  const levels = [decoded];
  const last = Math.min(LAST_LEVEL, Math.log2(Math.min(decoded.width, decoded.height)));
  for (let discard = 1; discard <= last; discard++) {
    levels.push(await inWorker({ job: "decode", bytes: codestream, discard }, signal));
  }
  return levels;
}

const isSmall = ({ width, height }: Pixels): boolean => Math.max(width, height) <= 2 * BUTTON_SIDE;

interface LevelProps {
  pixels: Pixels;
  /** What stands for it on the button, once that is decoded. */
  small: Pixels | undefined;
  level: number;
  on: boolean;
  alpha: boolean;
  choose(): void;
}

function LevelButton({ pixels, small, level, on, alpha, choose }: LevelProps): VNode {
  const scale = Math.min(1, BUTTON_SIDE / Math.max(pixels.width, pixels.height));
  const style = { width: `${pixels.width * scale}px`, height: `${pixels.height * scale}px` };
  return (
    <button type="button" aria-pressed={on} onClick={choose}>
      <span class="level-picture">
        {small && <PixelCanvas class="checker" pixels={small} alpha={alpha} style={style} />}
      </span>
      <span>
        Level {level} <small class="muted">{dimensions(pixels)}</small>
      </span>
    </button>
  );
}

/** The image beside what the grid will hold. */
export function Comparison({ checked }: { checked: Checked }): VNode {
  const { original, scaled, decoded, report } = checked;
  const [view, setView] = useState("wipe");
  const [chosen, setChosen] = useState(0);
  const [opaque, setOpaque] = useState(false);
  const alpha = !opaque && report.alpha !== "data";
  const decoding = useTask((signal) => decodeLevels(checked, signal), [checked]);
  const levels = (!decoding.pending && decoding.value) || [decoded];
  const level = view === "wipe" ? Math.min(chosen, levels.length - 1) : 0;
  const texture = levels[level] ?? decoded;
  const shown = useMemo(
    () => (view === "wipe" ? displayPixels(texture, { alpha }) : differenceOf(scaled, decoded)),
    [texture, view, alpha],
  );
  const describe = (x: number, y: number): string =>
    `${x}, ${y} · ${level === 0 ? `${valuesAt(scaled, x, y)} becomes ` : ""}${valuesAt(texture, x, y)}`;
  const choose = (next: number) => (): void => {
    setChosen(next);
    setView("wipe");
  };

  return (
    <section class="card stack comparison" aria-label="What the grid will hold">
      <div class="row">
        <h2 class="grow">What the grid will hold</h2>
        {view === "wipe" && report.alpha !== "none" && report.alpha !== "data" && (
          <label class="check" title="Show the colour under transparent pixels">
            <input type="checkbox" checked={opaque} onChange={() => setOpaque(!opaque)} /> Hide alpha
          </label>
        )}
        <Segments label="View" value={view} choices={VIEWS} onChange={setView} />
      </div>
      <Wipe left={view === "wipe" ? original : null} alpha={alpha} captions={["Your image", "On the grid"]}>
        <ZoomPane
          pixels={shown}
          size={decoded}
          label={view === "wipe" ? "On the grid" : "Difference"}
          describe={describe}
        />
      </Wipe>
      <p class="muted">
        {view === "wipe"
          ? "From afar, a viewer shows a smaller discard level of the texture. Choose one to compare it."
          : `What compression changes, ${GAIN} times as bright. Black is unchanged.`}
      </p>
      <Warnings messages={decoding.error ? [decoding.error.message] : []} />
      <fieldset class="levels" aria-label="Discard level">
        {levels.map((pixels, index) => (
          <LevelButton
            key={pixels}
            pixels={pixels}
            small={levels.slice(index).find(isSmall) ?? (decoding.pending ? undefined : pixels)}
            level={index}
            on={index === level}
            alpha={alpha}
            choose={choose(index)}
          />
        ))}
      </fieldset>
    </section>
  );
}
