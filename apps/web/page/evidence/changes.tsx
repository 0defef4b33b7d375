import { formatBytes } from "@gridlens/core";
import type { CacheChange } from "@gridlens/evidence";
import type { ComparisonTotals } from "@gridlens/operations/cache/diff";
import type { EntryRecord } from "@gridlens/stores";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import { currentFilters, optionsOf } from "../gallery/filters.ts";
import { Tick, ZoneChoice } from "../parts/choices.tsx";
import { Notice } from "../parts/states.tsx";
import { parameter } from "../store/place.ts";
import { labelOf } from "../store/sources.ts";
import { readableTime, zipZoneOf } from "../store/zone.ts";
import { capital, codeInWords, sentence } from "../wording.ts";
import { CarriedFilters, SourceChoice } from "./choices.tsx";
import { AssetLink, narrow, Sheet } from "./sheet.tsx";

function Side({ record }: { record: EntryRecord | null }): VNode {
  if (!record) return <span class="muted">not there</span>;
  return (
    <>
      {record.state} {record.type}, {formatBytes(record.bytes)}
      <div class="muted small">{record.time && `Time in the store: ${readableTime(record.time)}`}</div>
    </>
  );
}

function adviceOn({ unread }: ComparisonTotals): VNode | false {
  return unread > 0 && <p>Tick “Compare every byte” to read the rest.</p>;
}

/** What differs between two open sources. */
export function Changes({ chosen: [earlier, later = earlier] }: { chosen: [SourceInfo, ...SourceInfo[]] }): VNode {
  const [thorough, fileTimes] = ["thorough", "fileTimes"].map((name) => parameter(name) === "1");
  const tick = (name: string, label: string): VNode => (
    <Tick checked={parameter(name) === "1"} onChange={(isOn) => narrow({ [name]: isOn ? "1" : "" })}>
      {label}
    </Tick>
  );
  const zipZone = zipZoneOf(earlier.id).value || undefined;
  const args = [{ source: earlier.id }, { source: later.id }];
  return (
    <>
      <div class="row choices">
        <SourceChoice name="before" label="Earlier copy" />
        <SourceChoice name="after" label="Later copy" />
        <button type="button" onClick={() => narrow({ before: later.id, after: earlier.id, kind: "" })}>
          Swap
        </button>
        <ZoneChoice />
        {tick("thorough", "Compare every byte")}
        {tick("fileTimes", "Count files' times too")}
      </div>
      <CarriedFilters />
      {earlier.id === later.id ? (
        <Notice tone="note">Choose two different copies. To add one, drop it on this page.</Notice>
      ) : (
        <Sheet<CacheChange, ComparisonTotals>
          request={{
            operation: "cache diff",
            args,
            options: { ...optionsOf(currentFilters()), thorough, fileTimes, zipZone },
          }}
          title={`Comparison of ${labelOf(earlier)} with ${labelOf(later)}`}
          by={["change", "Change"]}
          about={adviceOn}
          columns={[
            ["Change", ({ change }) => codeInWords(change)],
            [
              "What",
              ({ subject, uuid, name, path, after }) =>
                subject === "entry" ? (
                  <AssetLink source={(after ? later : earlier).id} uuid={uuid} file={path} />
                ) : (
                  `${capital(subject)}: ${name ?? uuid ?? path}`
                ),
            ],
            ["Before", ({ subject, before }) => subject === "entry" && <Side record={before} />],
            ["After", ({ subject, after }) => subject === "entry" && <Side record={after} />],
            ["Details", ({ message }) => sentence(message)],
          ]}
        />
      )}
    </>
  );
}
