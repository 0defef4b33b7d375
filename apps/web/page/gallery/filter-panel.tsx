import { formatCount } from "@gridlens/core";
import type { VNode } from "preact";
import type { Facets } from "../../src/api.ts";
import { DayField, ZoneChoice } from "../parts/choices.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { KnownList } from "../review/known-list.tsx";
import { capital } from "../wording.ts";
import { type Filters, setFilters } from "./filters.ts";

const KB = 1024;
const SIDES: Choice[] = [
  ["", "Any"],
  ["-128", "Up to 128 pixels"],
  ["129-256", "256 pixels"],
  ["257-512", "512 pixels"],
  ["513-1024", "1024 pixels"],
  ["1025-", "Above 1024 pixels"],
];
const SIZES: Choice[] = [
  ["", "Any"],
  [`-${10 * KB}`, "Up to 10 KB"],
  [`${10 * KB}-`, "10 KB or more"],
  [`${100 * KB}-`, "100 KB or more"],
  [`${KB * KB}-`, "1 MB or more"],
];
const DATES: Choice[] = [
  ["", "In the cache"],
  ["uploaded", "Of the upload"],
];
const SHOWN_UPLOADERS = 5;

interface Props {
  filters: Filters;
  facets: Facets;
}

function Ticks({
  name,
  value,
  counts,
}: {
  name: "type" | "state";
  value: string;
  counts: Record<string, number>;
}): VNode | null {
  const ticked = value.toLowerCase().replace("wearable", "bodypart,clothing").split(",").filter(Boolean);
  const all = Object.entries({ ...Object.fromEntries(ticked.map((each) => [each, 0])), ...counts });
  if (all.length === 0) return null;
  const toggle = (each: string): void =>
    setFilters({
      [name]: (ticked.includes(each) ? ticked.filter((other) => other !== each) : [...ticked, each]).join(","),
    });
  return (
    <fieldset>
      <legend>{capital(name)}</legend>
      {all
        .sort(([a, countA], [b, countB]) => countB - countA || a.localeCompare(b))
        .map(([each, count]) => (
          <label key={each} class="check">
            <input type="checkbox" checked={ticked.includes(each)} onChange={() => toggle(each)} />
            <span class="grow">{capital(each)}</span>
            <span class="muted small">{formatCount(count)}</span>
          </label>
        ))}
    </fieldset>
  );
}

function Uploaders({ filters: { uploader }, facets: { uploaders } }: Props): VNode {
  return (
    <div>
      <label class="field">
        <span>Uploader</span>
        <input
          type="search"
          list="uploaders"
          placeholder="Name or UUID"
          value={uploader}
          onInput={(event) => setFilters({ uploader: event.currentTarget.value }, { typed: true })}
        />
      </label>
      <datalist id="uploaders">
        {uploaders.map(({ uuid, name }) => (
          <option key={uuid} value={uuid} label={name ?? undefined} />
        ))}
      </datalist>
      <div class="uploaders">
        {uploaders.slice(0, SHOWN_UPLOADERS).map(({ uuid, name, count }) => (
          <button
            key={uuid}
            type="button"
            class="quiet"
            title={uuid}
            aria-pressed={uploader === uuid}
            onClick={() => setFilters({ uploader: uploader === uuid ? "" : uuid })}
          >
            <span class="grow one-line">{name ?? `${uuid.slice(0, 8)}…${uuid.slice(-6)}`}</span>
            <span class="muted small">{formatCount(count)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}

function Day({ label, name, value }: { label: string; name: keyof Filters; value: string }): VNode {
  return <DayField label={label} value={value} onChange={(day) => setFilters({ [name]: day }, { typed: true })} />;
}

/** Every filter but the search. The counts are those of the whole source. */
export function FilterPanel({ filters, facets }: Props): VNode {
  return (
    <>
      <Ticks name="type" value={filters.type} counts={facets.types} />
      <Ticks name="state" value={filters.state} counts={facets.states} />
      <Uploaders filters={filters} facets={facets} />
      <KnownList use={filters.list} />
      <Select label="Longer side" value={filters.side} choices={SIDES} onChange={(side) => setFilters({ side })} />
      <Select label="File size" value={filters.bytes} choices={SIZES} onChange={(bytes) => setFilters({ bytes })} />
      <div class="stack dates">
        <Select
          label="Date"
          value={filters.date}
          choices={DATES}
          onChange={(date) => setFilters({ date, since: "", until: "" })}
        />
        <Day label="From" name="since" value={filters.since} />
        <Day label="Until" name="until" value={filters.until} />
        <ZoneChoice />
      </div>
      {(filters.date !== "uploaded" || filters.uploadedSince !== "" || filters.uploadedUntil !== "") && (
        <fieldset class="stack dates">
          <legend>Upload date</legend>
          <Day label="First" name="uploadedSince" value={filters.uploadedSince} />
          <Day label="Last" name="uploadedUntil" value={filters.uploadedUntil} />
        </fieldset>
      )}
    </>
  );
}
