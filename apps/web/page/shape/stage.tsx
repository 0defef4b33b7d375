import { computeHeight, describeShape, type Sex, type Shape } from "@gridlens/shape";
import { type Character, measureShape } from "@gridlens/shape/figure";
import type { Signal } from "@preact/signals";
import { Maximize2 } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { lazy } from "../parts/lazy.tsx";
import { Segments } from "../parts/segments.tsx";
import { Boundary, Message } from "../parts/states.tsx";
import { kept } from "../store/kept.ts";
import type { Task } from "../use-task.ts";
import { atExtreme, EXTREMES } from "./extremes.ts";
import { OutfitBar } from "./outfit-bar.tsx";
import { LastReport } from "./report.tsx";
import type { Focus } from "./scene.ts";
import { SettingTick } from "./setting-tick.tsx";
import { Stature } from "./stature.tsx";
import { outfit } from "./wardrobe.ts";

const FigurePane = lazy(async () => (await import("./figure-pane.tsx")).FigurePane);

/** What the camera frames. */
export const focus: Signal<Focus> = kept<Focus>("shape.focus", "body");
const hasGuides = kept("shape.guides", false);

interface Props {
  shape: Shape;
  sex: Sex;
  other: Shape | null;
  character: Task<Character | undefined>;
}

/** The figure with its height, and under it what it wears. */
export function Stage({ shape, sex, other, character }: Props): VNode {
  // An extreme is only looked at. It ends as soon as the shape is edited.
  const [trial, setTrial] = useState<{ of: Shape; step: number } | null>(null);
  const step = trial?.of === shape ? trial.step : -1;
  const extreme = EXTREMES[step];
  const shown = useMemo(() => (extreme ? atExtreme(shape, extreme) : shape), [shape, extreme]);
  const { height } = useMemo(() => describeShape(shown), [shown]);
  const crown = hasGuides.value && height ? measureShape(shown, character.value).stature + (height.shoes ?? 0) : null;
  return (
    <>
      <div class="figure">
        <Boundary>
          {!character.pending && (
            <FigurePane
              shape={shown}
              other={other}
              character={character.value}
              outfit={outfit.value}
              focus={focus.value}
              hasGuides={hasGuides.value}
            />
          )}
        </Boundary>
        {height && <Stature height={height} crown={crown} other={other && computeHeight(other)} />}
        <div class="camera">
          <Segments
            label="Camera"
            value={focus.value}
            choices={[
              ["body", "Body"],
              ["face", "Face"],
            ]}
            onChange={(next) => (focus.value = next as Focus)}
          />
          <SettingTick setting={hasGuides}>Ruler and heads</SettingTick>
        </div>
        {extreme ? (
          <p class="caption small" role="status">
            <strong>{extreme.name}</strong> ({step + 1} of {EXTREMES.length}). Your shape is not changed.
          </p>
        ) : (
          !character.pending &&
          !character.value &&
          !outfit.value.hidesBody && (
            <p class="caption mannequin muted small">
              <Message
                text={`a mannequin${character.error ? `: ${character.error.message}` : ""}. For the system body and face, drop the \`character\` folder from where your viewer is installed`}
              />
            </p>
          )
        )}
        <LastReport />
      </div>
      <OutfitBar sex={sex}>
        <button
          type="button"
          title="Steps through extreme shapes, to show where a garment breaks"
          onClick={() => setTrial(step + 1 < EXTREMES.length ? { of: shape, step: step + 1 } : null)}
        >
          <Maximize2 /> {extreme ? "Next extreme" : "Try extremes"}
        </button>
        {extreme && (
          <button type="button" class="quiet" onClick={() => setTrial(null)}>
            Back to my shape
          </button>
        )}
      </OutfitBar>
    </>
  );
}
