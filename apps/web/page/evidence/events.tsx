import type { TimelineEvent } from "@gridlens/evidence";
import type { TimelineTotals } from "@gridlens/operations/cache/timeline";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import { currentFilters, optionsOf } from "../gallery/filters.ts";
import { DayField, Tick, ZoneChoice } from "../parts/choices.tsx";
import { parameter } from "../store/place.ts";
import { labelOf } from "../store/sources.ts";
import { readableTime, zipZoneOf, zone } from "../store/zone.ts";
import { codeInWords } from "../wording.ts";
import { CarriedFilters, SourceChoice } from "./choices.tsx";
import { AssetLink, narrow, Sheet } from "./sheet.tsx";

function Meanings({ timeMeans }: TimelineTotals): VNode {
  return (
    <details class="muted small">
      <summary>What each time means</summary>
      {Object.entries(timeMeans).map(([event, meanings]) => (
        <p key={event}>
          {codeInWords(event)}: the time is {meanings.join(", or ")}.
        </p>
      ))}
    </details>
  );
}

/** Every dated event of one source, oldest first. */
export function Events({ chosen: [source] }: { chosen: [SourceInfo, ...SourceInfo[]] }): VNode {
  const chat = parameter("chat") === "1";
  const options = { ...optionsOf(currentFilters()), chat, zipZone: zipZoneOf(source.id).value || undefined };
  const day = (name: string, label: string): VNode => (
    <DayField
      label={label}
      value={parameter(name)}
      onChange={(value) => narrow({ [name]: value }, { replace: true })}
    />
  );
  return (
    <>
      <div class="row choices">
        <SourceChoice name="source" label="Cache" />
        {day("since", "From")}
        {day("until", "Until")}
        <ZoneChoice />
        <Tick checked={chat} onChange={(isOn) => narrow({ chat: isOn ? "1" : "" })}>
          Show the words of messages
        </Tick>
      </div>
      <CarriedFilters except={["since", "until"]} />
      <Sheet<TimelineEvent, TimelineTotals>
        request={{ operation: "cache timeline", args: [{ source: source.id }], options }}
        title={`Timeline of ${labelOf(source)}`}
        by={["event", "Event"]}
        about={(totals) => totals.events > 0 && <Meanings {...totals} />}
        columns={[
          [`Time (${zone.value.name})`, ({ time }) => readableTime(time)],
          ["Event", ({ event }) => codeInWords(event)],
          [
            "Asset or account",
            ({ store, uuid, path, account }) =>
              store ? <AssetLink source={source.id} uuid={uuid} file={path} /> : (account ?? <code>{uuid}</code>),
          ],
          ["What happened", ({ message }) => message],
        ]}
      />
    </>
  );
}
