import { countOf } from "@gridlens/core";
import { formatInZone } from "@gridlens/stores/query";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import type { EventList } from "../../src/routes/evidence-api.ts";
import { Select } from "../parts/select.tsx";
import { Failure, Loading } from "../parts/states.tsx";
import { place } from "../store/place.ts";
import { lastGallery, sourceChoices } from "../store/sources.ts";
import { codeInWords } from "../wording.ts";
import { AssetLink, chosenZone, KindChoice, Sheet, ZoneChoice } from "./parts.tsx";
import { parameter, setParameters, useRows } from "./use-rows.ts";

function Day({ name, label }: { name: string; label: string }): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="date"
        defaultValue={parameter(name)}
        onChange={({ currentTarget: { value } }) => {
          // While a year is being typed, the field holds years such as 0020.
          if (!value.startsWith("0")) setParameters({ [name]: value });
        }}
      />
    </label>
  );
}

/** Every dated event of one source, oldest first. */
export function Events({ sources }: { sources: SourceInfo[] }): VNode {
  const source = parameter("source") || lastGallery.value?.source || sources[0]?.id || "";
  const search = new URLSearchParams(place.value.searchParams);
  search.delete("zone");
  const {
    value: list,
    error,
    pending,
    retry,
  } = useRows<EventList>([source], `/api/sources/${source}/events?${search}`);
  const zone = chosenZone();
  const meanings = new Set(
    list?.rows.map(({ event, timeMeans }) => `${codeInWords(event)}: the time is ${timeMeans}.`),
  );
  return (
    <>
      <div class="row choices">
        <Select
          label="Cache"
          value={source}
          choices={sourceChoices(sources)}
          onChange={(id) => setParameters({ source: id, kind: "" })}
        />
        <KindChoice label="Event" counts={list?.counts} />
        <Day name="since" label="From (UTC)" />
        <Day name="until" label="To (UTC)" />
        <ZoneChoice />
      </div>
      {error && <Failure title="This timeline cannot be shown" error={error} retry={retry} />}
      {!error && !list && <Loading>Reading…</Loading>}
      {list && (
        <>
          <p role="status">
            {countOf(list.total, "event")}, oldest first.
            {list.undated > 0 && ` ${countOf(list.undated, "entry has", "entries have")} no time in the store.`}
          </p>
          <div class="muted small">
            {[...meanings].map((text) => (
              <p key={text}>{text}</p>
            ))}
          </div>
          <Sheet
            run={list}
            pending={pending}
            label="Events"
            titles={[`Time (${zone.name})`, "Event", "UUID or file", "What the time says"]}
          >
            {list.rows.map(({ time, event, uuid, path, message, store }, index) => (
              <tr key={list.offset + index}>
                <td>{formatInZone(time, zone)}</td>
                <td>{codeInWords(event)}</td>
                <td>{store ? <AssetLink source={source} uuid={uuid} file={path} /> : <code>{uuid}</code>}</td>
                <td>{message}</td>
              </tr>
            ))}
          </Sheet>
        </>
      )}
    </>
  );
}
