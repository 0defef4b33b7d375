import { X } from "lucide-preact";
import type { VNode } from "preact";
import { currentFilters, NO_FILTERS, OWN_FILTERS } from "../gallery/filters.ts";
import { Select } from "../parts/select.tsx";
import { parameter } from "../store/place.ts";
import { sourceChoices, useSources } from "../store/sources.ts";
import { narrow } from "./sheet.tsx";

/** Chooses the source that a parameter of the address names. */
export function SourceChoice({ name, label }: { name: string; label: string }): VNode {
  const choices = sourceChoices(useSources().sources);
  return (
    <Select
      label={label}
      value={parameter(name)}
      choices={choices}
      onChange={(id) => narrow({ [name]: id, kind: "" })}
    />
  );
}

/** Names the gallery's filters that the address has brought along, and turns each off. */
export function CarriedFilters({ except = [] }: { except?: string[] }): VNode | null {
  const on = Object.entries(currentFilters()).filter(
    ([name, value]) => value && name in NO_FILTERS && ![...OWN_FILTERS, ...except].includes(name),
  );
  if (on.length === 0) return null;
  return (
    <div class="row">
      <span class="muted">Only entries with</span>
      {on.map(([name, value]) => (
        <button key={name} type="button" class="chip" onClick={() => narrow({ [name]: "" })}>
          <X /> {name === "q" ? "UUID or name" : name}: {value}
        </button>
      ))}
    </div>
  );
}

/** A text that narrows a list. It takes effect on Enter or on leaving the field, since each value is a job of its own. */
export function TextFilter({ name, label }: { name: string; label: string }): VNode {
  const value = parameter(name);
  const show = (input: HTMLInputElement | null): void => {
    if (input && input !== document.activeElement) input.value = value;
  };
  return (
    <label class="field">
      <span>{label}</span>
      <input
        ref={show}
        type="text"
        placeholder="Any"
        onChange={({ currentTarget }) => narrow({ [name]: currentTarget.value.trim() })}
      />
    </label>
  );
}
