import { GridlensError } from "@gridlens/core";
import { parseHeads, parseShare, resize, type Size } from "@gridlens/operations/shape/sizing";
import { formatHeight, type Height, parseHeight, type Shape, standardAvatar } from "@gridlens/shape";
import type { Character, Measures } from "@gridlens/shape/figure";
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Select } from "../parts/select.tsx";
import { kept } from "../store/kept.ts";
import { editor } from "./editor.ts";
import { attempt, tell } from "./report.tsx";
import { SettingTick } from "./setting-tick.tsx";

const keepsProportions = kept("shape.keepProportions", false);
const isBarefoot = kept("shape.barefoot", false);
const measure = kept<keyof Height>("shape.measure", "firestorm");

interface StatureProps {
  height: Height & { shoes?: number };
  /** Where the ruler has the top of the head, if it is shown. */
  crown: number | null;
  other: Height | null;
}

/** The height by both measures, beside that of a second shape. */
export function Stature({ height, crown, other }: StatureProps): VNode {
  const { firestorm, body, shoes } = height;
  return (
    <div class="stature">
      <output aria-label="Height">{formatHeight(firestorm)}</output>
      <p class="muted small">as Firestorm shows it</p>
      <p class="muted small">{formatHeight(body)} in the official viewer</p>
      {shoes ? <p class="muted small">{(firestorm - shoes).toFixed(3)} m without the shoes</p> : null}
      {crown !== null && (
        <p class="ruler small">{crown.toFixed(3)} m on the ruler. Viewers only estimate where the head ends.</p>
      )}
      {other && <p class="second small">Second shape: {formatHeight(other.firestorm)}</p>}
    </div>
  );
}

/** Gives `from` a size, puts the result in the editor, and says how near it came. */
function applySize(size: Size, character: Character | undefined, from?: Shape): Shape {
  const avatar = standardAvatar();
  let result: ReturnType<typeof resize> | undefined;
  editor.change((shape) => {
    result = resize(from ?? shape, size, avatar, character ?? avatar);
    return result.shape;
  });
  const { shape, remarks } = result as ReturnType<typeof resize>;
  // Both measures of the height stand beside the figure.
  tell(
    "",
    remarks.filter(({ code }) => code !== "measure"),
  );
  return shape;
}

function read(typed: string, parse: (text: string) => number | null, example: string): number {
  const amount = parse(typed);
  if (!amount) throw new GridlensError("invalid-argument", `"${typed}" is not understood; give ${example}`);
  return amount;
}

/** The height that was typed last, with the shape that it was given to and the one that came of it. */
const lastHeight = signal<{ typed: string; from: Shape; to: Shape } | null>(null);

interface FieldProps {
  shape: Shape;
  hasShoes: boolean;
  character: Character | undefined;
}

/** A field that reaches a stature. While it still holds, changing an option does it again from the shape before. */
export function StatureField({ shape, hasShoes, character }: FieldProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const holding = lastHeight.value?.to === shape ? lastHeight.value : null;
  useLayoutEffect(() => {
    if (input.current) input.current.value = holding?.typed ?? "";
  }, [shape]);
  const apply = (): void => {
    const typed = input.current?.value.trim() ?? "";
    if (typed === "") return;
    void attempt(() => {
      const height = read(typed, parseHeight, "a height such as 1.85 m, 185 cm or 6 ft 1");
      const size = {
        height,
        keepProportions: keepsProportions.value,
        barefoot: isBarefoot.value,
        measure: measure.value,
      };
      const from = holding?.from ?? shape;
      lastHeight.value = { typed, from, to: applySize(size, character, from) };
    });
  };
  return (
    <div class="stature-field row">
      <label class="row">
        Set the height to
        <input ref={input} type="text" placeholder="1.85 m or 6 ft 1" onChange={apply} />
      </label>
      <Select
        bare
        label="Measured as in"
        value={measure.value}
        choices={[
          ["firestorm", "in Firestorm"],
          ["body", "in the official viewer"],
        ]}
        onChange={(next) => {
          measure.value = next as keyof Height;
          apply();
        }}
      />
      <SettingTick setting={keepsProportions} onChange={apply}>
        Keep the proportions
      </SettingTick>
      {hasShoes && (
        <SettingTick setting={isBarefoot} onChange={apply}>
          Without shoes
        </SettingTick>
      )}
    </div>
  );
}

/** The measures, each in a field that takes the one that is wanted instead. */
export function Proportions({ measures, character }: { measures: Measures; character: Character | undefined }): VNode {
  const { headsTall, armSpan, legShare, shoulderWidth, measuredOn } = measures;
  const fields = [
    ["heads", "Heads tall", headsTall.toFixed(2), parseHeads],
    ["legShare", "Legs", `${(100 * legShare).toFixed(1)}%`, parseShare],
    ["armSpan", "Arm span", `${armSpan.toFixed(2)} m`, parseHeight],
    ["shoulderWidth", "Shoulder width", `${shoulderWidth.toFixed(2)} m`, parseHeight],
  ] as const;
  return (
    <section class="proportions" aria-label="Proportions">
      {fields.map(([key, label, shown, parse]) => (
        <label key={key}>
          <span class="muted small">{label}</span>
          <output>{shown}</output>
          <input
            type="text"
            placeholder="Change to"
            aria-label={`${label}: change to`}
            onChange={({ currentTarget: input }) =>
              attempt(() => {
                if (input.value.trim() === "") return;
                applySize({ [key]: read(input.value, parse, `a measure such as ${shown}`) }, character);
                input.value = "";
              })
            }
          />
        </label>
      ))}
      {measuredOn === "skeleton" && (
        <p class="muted small">Without a viewer's body, heads and arm span are estimates.</p>
      )}
    </section>
  );
}
