import { type ParamDefinition, type Shape, type SliderTab, setSliders, valueToSlider } from "@gridlens/shape";
import { RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../parts/icon-button.tsx";
import { capital } from "../wording.ts";
import { editor } from "./editor.ts";

interface Shapes {
  shape: Shape;
  original: Shape;
  other: Shape | null;
}

/** The value of a param in a shape, which is its default where the shape does not give it. */
function valueIn(shape: Shape, param: ParamDefinition): number {
  return shape.params.findLast(({ id }) => id === param.id)?.value ?? param.default;
}

function Slider({ param, shape, original, other }: Shapes & { param: ParamDefinition }): VNode {
  const { id, label, ends, min, max } = param;
  const positionIn = (each: Shape): number => valueToSlider(param, valueIn(each, param));
  const [position, was] = [positionIn(shape), positionIn(original)];
  const moveTo = (amount: number): void => {
    if (amount !== position) editor.change((each) => setSliders(each, [{ param: id, mode: "to", amount }]), id);
  };
  const restore = (): void => {
    const amount = Math.max(min, Math.min(max, valueIn(original, param)));
    editor.change((each) => setSliders(each, [{ param: id, mode: "raw", amount }]));
    document.getElementById(`slider-${id}`)?.focus();
  };
  return (
    <div class={position === was ? "slider" : "slider moved"}>
      <label for={`slider-${id}`}>{label}</label>
      <div class="track">
        <input
          id={`slider-${id}`}
          type="range"
          min={0}
          max={100}
          value={position}
          onInput={(event) => moveTo(event.currentTarget.valueAsNumber)}
          onPointerUp={() => editor.endGesture()}
          onBlur={() => editor.endGesture()}
        />
        {other && (
          <span class="mark" title={`Second shape: ${positionIn(other)}`} style={{ "--at": positionIn(other) / 100 }} />
        )}
        <p class="muted" aria-hidden="true">
          <span>{capital(ends?.[0] ?? "")}</span>
          <span>{capital(ends?.[1] ?? "")}</span>
        </p>
      </div>
      <input
        type="number"
        min={0}
        max={100}
        aria-label={`${label} as a number`}
        value={position}
        onInput={({ currentTarget: input }) =>
          input.value !== "" && input.validity.valid && moveTo(input.valueAsNumber)
        }
        onBlur={({ currentTarget: input }) => {
          input.value = String(position);
          editor.endGesture();
        }}
      />
      <IconButton quiet icon={RotateCcw} label={`Put ${label} back to ${was}`} onClick={restore} />
    </div>
  );
}

/** The sliders of a tab, without those of the other sex. */
export function Sliders({ tab, sex, ...shapes }: Shapes & { tab: SliderTab; sex: string | null }): VNode {
  return (
    <div>
      {tab.sliders
        .filter((param) => param.sex === null || sex === null || param.sex === sex)
        .map((param) => (
          <Slider key={param.id} param={param} {...shapes} />
        ))}
    </div>
  );
}
