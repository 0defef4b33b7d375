import { GridlensError } from "@gridlens/core";
import { formatHeight, type Height, parseHeight, setHeight } from "@gridlens/shape";
import { type Character, describeFit, fitShape, type Goals, type Measures } from "@gridlens/shape/figure";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { attempt } from "./attempt.ts";
import { editor } from "./editor.ts";

/** The height by both measures, beside that of a second shape. */
export function Stature({ height, other }: { height: Height & { shoes?: number }; other: Height | null }): VNode {
  return (
    <div class="stature">
      <output aria-label="Height">{formatHeight(height.firestorm)}</output>
      <p class="muted small">as Firestorm shows it</p>
      <p class="muted small">{height.body.toFixed(3)} m in the official viewer</p>
      {height.shoes ? <p class="muted small">{height.shoes.toFixed(3)} m of that is shoes</p> : null}
      {other && <p class="second small">Second shape: {formatHeight(other.firestorm)}</p>}
    </div>
  );
}

/** Is told how near a change came to what was asked for. */
export type OnFit = (outcome: ReturnType<typeof describeFit>) => void;

function fit(goals: Goals, character: Character | undefined, onFit: OnFit): void {
  let outcome: Parameters<OnFit>[0] = { reached: [], missed: [] };
  editor.change((shape) => {
    const result = fitShape(shape, goals, character);
    outcome = describeFit(result);
    return result.shape;
  });
  onFit(outcome);
}

/** Hands over the number that was typed in a field, and empties the field. */
function entered(parse: (text: string) => number | null, example: string, use: (amount: number) => void) {
  return ({ currentTarget: input }: { currentTarget: HTMLInputElement }) =>
    attempt(() => {
      if (input.value.trim() === "") return;
      const amount = parse(input.value);
      if (!amount) throw new GridlensError("invalid-argument", `give ${example}`);
      use(amount);
      input.value = "";
    });
}

function parseNumber(text: string): number | null {
  return Number(text.replace(",", ".").replace("%", "")) || null;
}

interface Props {
  measures: Measures;
  character: Character | undefined;
  onFit: OnFit;
}

/** A field that reaches a stature, with the Height slider alone or with the proportions kept. */
export function StatureField({ character, onFit }: Omit<Props, "measures">): VNode {
  const [keeps, setKeeps] = useState(false);
  const reach = (height: number): void =>
    keeps ? fit({ height }, character, onFit) : editor.change((shape) => setHeight(shape, height, "firestorm"));
  return (
    <div class="stature-field">
      <label class="row">
        Set the height to
        <input
          type="text"
          placeholder="1.85 m or 6 ft 1"
          onChange={entered(parseHeight, "a height such as 1.85 m, 185 cm or 6 ft 1", reach)}
        />
      </label>
      <label class="row small">
        <input type="checkbox" checked={keeps} onChange={() => setKeeps(!keeps)} /> Keep the proportions
      </label>
    </div>
  );
}

/** The measures, each in a field that takes the one that is wanted instead. */
export function Proportions({ measures, character, onFit }: Props): VNode {
  const { headsTall, armSpan, legShare, shoulderWidth, measuredOn } = measures;
  const parseShare = (text: string): number | null => {
    const number = parseNumber(text);
    return number && (number >= 1 ? number / 100 : number);
  };
  const fields = [
    ["headsTall", "Heads tall", headsTall.toFixed(2), parseNumber],
    ["legShare", "Legs", `${(100 * legShare).toFixed(1)}%`, parseShare],
    ["armSpan", "Arm span", `${armSpan.toFixed(2)} m`, parseHeight],
    ["shoulderWidth", "Shoulder width", `${shoulderWidth.toFixed(2)} m`, parseHeight],
  ] as const;
  return (
    <section class="proportions" aria-label="Proportions">
      {fields.map(([measure, label, shown, parse]) => (
        <label key={measure}>
          <span class="muted small">{label}</span>
          <output>{shown}</output>
          <input
            type="text"
            placeholder="Change to"
            aria-label={`${label}: change to`}
            onChange={entered(parse, `a measure such as ${shown}`, (amount) =>
              fit({ [measure]: amount }, character, onFit),
            )}
          />
        </label>
      ))}
      {measuredOn === "skeleton" && (
        <p class="muted small">Without a viewer's body, heads and arm span are estimates.</p>
      )}
    </section>
  );
}
