import type { VNode } from "preact";

/** A value, and the words for it. */
export type Choice = readonly [value: string, label: string];

interface Props {
  label: string;
  /** Whether only a screen reader is told the label. */
  bare?: boolean;
  value: string;
  choices: readonly Choice[];
  onChange(value: string): void;
}

/** A labelled list to choose from. A value that is none of the choices, as an address can hold, is shown as it is. */
export function Select({ label, bare = false, value, choices, onChange }: Props): VNode {
  const all: readonly Choice[] = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  return (
    <label class="field">
      <span class={bare ? "unseen" : undefined}>{label}</span>
      <select value={value} title={bare ? label : undefined} onChange={(event) => onChange(event.currentTarget.value)}>
        {all.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
