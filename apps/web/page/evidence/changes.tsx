import { countOf, formatBytes, formatCount } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/stores";
import { formatInZone } from "@gridlens/stores/query";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import type { ChangeList } from "../../src/routes/evidence-api.ts";
import { isLocalSource } from "../local/address.ts";
import { Select } from "../parts/select.tsx";
import { Failure, Loading, Notice } from "../parts/states.tsx";
import { sourceChoices } from "../store/sources.ts";
import { codeInWords, sentence } from "../wording.ts";
import { AssetLink, chosenZone, KindChoice, Sheet, ZoneChoice } from "./parts.tsx";
import { parameter, setParameters, useRows } from "./use-rows.ts";

function Side({ record }: { record: EntryRecord | null }): VNode {
  if (!record) return <td class="muted">not there</td>;
  return (
    <td>
      {record.state} {record.type}, {formatBytes(record.bytes)}
      <div class="muted small">{record.time && `Time in the store: ${formatInZone(record.time, chosenZone())}`}</div>
    </td>
  );
}

/** Says that nothing differs only of what was compared. */
function Outcome({ list: { totals, counts, problems } }: { list: ChangeList }): VNode | null {
  if (!totals) return null;
  const changes = Object.entries(counts).map(([kind, count]) => `${formatCount(count)} ${kind}`);
  const none = totals.unread + problems.length > 0 ? "no difference in what was read" : "no difference";
  return (
    <>
      <p role="status">
        Compared {countOf(totals.before, "entry", "entries")} with {formatCount(totals.after)}:{" "}
        {changes.length > 0 ? `${changes.join(", ")}; ${formatCount(totals.same)} alike` : none}.
        {totals.otherFileTime > 0 &&
          ` ${formatCount(totals.otherFileTime)} differ only in a file's time, which copying changes too.`}
      </p>
      {totals.unread > 0 && (
        <Notice tone="note">
          {formatCount(totals.unread)} are alike in length, state and cached head, and were not read to the end.{" "}
          <button type="button" onClick={() => setParameters({ thorough: "1" })}>
            Compare every byte
          </button>
        </Notice>
      )}
    </>
  );
}

function Comparison({ earlier, later }: { earlier: string; later: string }): VNode {
  const search = new URLSearchParams(
    ["kind", "offset", "thorough"].filter(parameter).map((name) => [name, parameter(name)]),
  );
  const {
    value: list,
    error,
    pending,
    retry,
  } = useRows<ChangeList>([earlier, later], `/api/sources/${earlier}/changes/${later}?${search}`);
  if (error) return <Failure title="These cannot be compared" error={error} retry={retry} />;
  if (!list) return <Loading>Comparing…</Loading>;
  return (
    <>
      <Outcome list={list} />
      <div class="row choices">
        <KindChoice label="Change" counts={list.counts} />
        <ZoneChoice />
      </div>
      <Sheet
        run={list}
        pending={pending}
        label="Changes"
        titles={["Change", "UUID or file", "Before", "After", "Details"]}
      >
        {list.rows.map(({ change, uuid, before, after, message }, index) => (
          <tr key={list.offset + index}>
            <td>{codeInWords(change)}</td>
            <td>
              <AssetLink source={after ? later : earlier} uuid={uuid} file={(after ?? before)?.path} />
            </td>
            <Side record={before} />
            <Side record={after} />
            <td>{sentence(message)}</td>
          </tr>
        ))}
      </Sheet>
    </>
  );
}

/** What differs between two open sources. */
export function Changes({ sources }: { sources: SourceInfo[] }): VNode {
  // What was dropped is listed latest first.
  const ids = sources.map(({ id }) => id);
  const [first = "", second = ""] = ids.filter(isLocalSource).length > 1 ? ids.slice(0, 2).reverse() : ids;
  const [earlier, later] = [parameter("before") || first, parameter("after") || second];
  if (sources.length < 2)
    return (
      <Notice tone="note">Drop a second copy of the cache on the page, and come back here to compare the two.</Notice>
    );
  const choose = (before: string, after: string): void => setParameters({ before, after, kind: "", thorough: "" });
  const choices = sourceChoices(sources);
  return (
    <>
      <div class="row choices">
        <Select label="Earlier copy" value={earlier} choices={choices} onChange={(id) => choose(id, later)} />
        <Select label="Later copy" value={later} choices={choices} onChange={(id) => choose(earlier, id)} />
        <button type="button" onClick={() => choose(later, earlier)}>
          Swap
        </button>
      </div>
      {earlier === later ? (
        <Notice tone="note">Choose two different copies.</Notice>
      ) : isLocalSource(earlier) !== isLocalSource(later) ? (
        <Notice tone="note">
          One of these was dropped on the page, and stays in the browser. Drop the other one too, to compare them.
        </Notice>
      ) : (
        <Comparison key={`${earlier} ${later}`} earlier={earlier} later={later} />
      )}
    </>
  );
}
