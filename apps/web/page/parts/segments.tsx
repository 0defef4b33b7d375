import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Choice } from "./select.tsx";

interface Props {
  label: string;
  value: string;
  choices: readonly Choice[];
  onChange(value: string): void;
}

/** A few choices side by side, of which one is on. */
export function Segments({ label, value, choices, onChange }: Props): VNode {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {choices.map(([each, text]) => (
        <label key={each}>
          <input type="radio" name={name} checked={each === value} onChange={() => onChange(each)} />
          {text}
        </label>
      ))}
    </div>
  );
}
