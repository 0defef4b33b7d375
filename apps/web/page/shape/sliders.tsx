import {
  type ParamDefinition,
  type Sex,
  type Shape,
  type SliderTab,
  setSliders,
  standardAvatar,
  valueToSlider,
} from "@gridlens/shape";
import {
  defeatedSliders,
  idleSliders,
  type Outfit,
  offsetsOf,
  slidersWithoutJoints,
} from "@gridlens/shape/figure/internal";
import { RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { capital } from "../wording.ts";
import { editor } from "./editor.ts";
import { outfit } from "./wardrobe.ts";

interface Shapes {
  shape: Shape;
  original: Shape;
  other: Shape | null;
}

/** The value of a param in a shape, which is its default where the shape does not give it. */
function valueIn(shape: Shape, param: ParamDefinition): number {
  return shape.params.findLast(({ id }) => id === param.id)?.value ?? param.default;
}

/** What keeps a slider from acting on a mesh. */
const LIMITATIONS = {
  system: ["System body only", "It moves no joint, so no mesh body, head or garment can follow it."],
  idle: ["No effect on this mesh", "What is worn is not weighted to any joint that this slider changes."],
  defeated: ["Defeated by offsets", "A joint offset holds a joint that this slider would move."],
} as const;

type Limitation = keyof typeof LIMITATIONS;

function limitationsOf(worn: Outfit, sex: Sex): Map<number, Limitation> {
  const [avatar, offsets] = [standardAvatar(), offsetsOf(worn)];
  const all = (ids: number[], limitation: Limitation) => ids.map((id) => [id, limitation] as const);
  if (worn.models.length === 0) return new Map(all(slidersWithoutJoints(avatar, sex), "system"));
  const idle = idleSliders(worn.models, offsets, avatar, sex);
  return new Map([...all(idle, "idle"), ...all(defeatedSliders(offsets, avatar, sex), "defeated")]);
}

function Slider({
  param,
  limitation,
  shape,
  original,
  other,
}: Shapes & { param: ParamDefinition; limitation?: Limitation }): VNode {
  const { id, label, ends, min, max } = param;
  const positionIn = (each: Shape): number => valueToSlider(param, valueIn(each, param));
  const [position, was] = [positionIn(shape), positionIn(original)];
  const moveTo = (amount: number): void => {
    if (amount !== position) editor.change((each) => setSliders(each, [{ param: id, mode: "to", amount }]), id);
  };
  /** The box never shows another number than the slider has: 150 becomes 100 at once. */
  const take = (box: HTMLInputElement): void => {
    if (Number.isNaN(box.valueAsNumber)) return;
    const amount = Math.max(0, Math.min(100, Math.round(box.valueAsNumber)));
    if (amount !== box.valueAsNumber) box.value = String(amount);
    moveTo(amount);
  };
  const restore = (): void => {
    const amount = Math.max(min, Math.min(max, valueIn(original, param)));
    editor.change((each) => setSliders(each, [{ param: id, mode: "raw", amount }]));
    document.getElementById(`slider-${id}`)?.focus();
  };
  return (
    <div class={`slider ${position === was ? "" : "moved"} ${limitation ?? ""}`}>
      <div>
        <label for={`slider-${id}`}>{label}</label>
        {limitation && (
          <p id={`limitation-${id}`} class="limitation muted" title={LIMITATIONS[limitation][1]}>
            {LIMITATIONS[limitation][0]}
          </p>
        )}
      </div>
      <div class="track">
        <input
          id={`slider-${id}`}
          type="range"
          aria-describedby={limitation && `limitation-${id}`}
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
        onInput={({ currentTarget }) => take(currentTarget)}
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
export function Sliders({ tab, sex, ...shapes }: Shapes & { tab: SliderTab; sex: Sex | null }): VNode {
  const limitations = useMemo(() => limitationsOf(outfit.value, sex ?? "female"), [outfit.value, sex]);
  // Nobody expects a mesh to follow the colour of the skin or the length of a sleeve.
  const isAboutForm = tab.wearable === "shape" || tab.id === "hair_eyebrows";
  return (
    <div>
      {tab.sliders
        .filter((param) => param.sex === null || sex === null || param.sex === sex)
        .map((param) => (
          <Slider
            key={param.id}
            param={param}
            limitation={isAboutForm ? limitations.get(param.id) : undefined}
            {...shapes}
          />
        ))}
    </div>
  );
}
