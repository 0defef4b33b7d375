// Small controls that several views share.
import { formatCount } from "@gridlens/core";
import type { Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { readableDay, zipZoneOf, zoneName } from "../store/zone.ts";
import { type Choice, Select } from "./select.tsx";

let zones: Choice[] | undefined;

function ZoneSelect({ label, chosen, first = [] }: { label: string; chosen: Signal<string>; first?: Choice[] }): VNode {
  const places = (): string[] => Intl.supportedValuesOf("timeZone").filter((name) => name !== "UTC");
  zones ??= [
    ["UTC", "UTC"],
    ["slt", "Second Life Time"],
    ...places().map((name): Choice => [name, name.replaceAll("_", " ")]),
  ];
  const choose = (name: string): void => {
    chosen.value = name;
  };
  return <Select label={label} value={chosen.value} choices={[...first, ...zones]} onChange={choose} />;
}

/** Chooses the one time zone of all views. */
export function ZoneChoice(): VNode {
  return <ZoneSelect label="Time zone" chosen={zoneName} />;
}

export function ZipZoneChoice({ source }: { source: string }): VNode {
  return (
    <ZoneSelect
      label="Time zone in which the zip was made"
      chosen={zipZoneOf(source)}
      first={[["", "This computer's"]]}
    />
  );
}

/** A day in the chosen zone. `value` may also be a time, as a bar of the timeline sets it. */
export function DayField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(day: string): void;
}): VNode {
  const isTime = value.endsWith("Z") && !Number.isNaN(Date.parse(value));
  const day = (isTime && readableDay(value)) || value.slice(0, 10);
  return (
    <label class="field day">
      <span>{label}</span>
      <input
        type="date"
        min="1970-01-01"
        max="9999-12-31"
        // The field is left alone while a year is half typed, which the browser reports as the year 2 or 20.
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = day;
        }}
        onChange={({ currentTarget: input }) => input.validity.valid && onChange(input.value)}
      />
    </label>
  );
}

export function Tick({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} /> {children}
    </label>
  );
}

/** Turns the pages of a list, where it has more than one. */
export function Pager({
  offset,
  size,
  total,
  onTurn,
}: {
  offset: number;
  size: number;
  total: number;
  onTurn(offset: number): void;
}): VNode | null {
  if (total <= size && offset === 0) return null;
  return (
    <div class="row">
      <button type="button" disabled={offset === 0} onClick={() => onTurn(Math.max(0, Math.min(offset, total) - size))}>
        Previous
      </button>
      <button type="button" disabled={offset + size >= total} onClick={() => onTurn(offset + size)}>
        Next
      </button>
      <span class="muted">
        {formatCount(Math.min(total, offset + 1))} to {formatCount(Math.min(total, offset + size))} of{" "}
        {formatCount(total)}
      </span>
    </div>
  );
}
