// The lists that a source can give besides its entries and its events.
import { countOf, formatBytes } from "@gridlens/core";
import { type Duplicates, describeLogin } from "@gridlens/evidence/internal";
import type { AccountRecord } from "@gridlens/stores/profile/internal";
import { describeUse, type ItemRecord, type UseRecord } from "@gridlens/stores/scene";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import { ZoneChoice } from "../parts/choices.tsx";
import { Segments } from "../parts/segments.tsx";
import { parameter } from "../store/place.ts";
import { labelOf } from "../store/sources.ts";
import { readableDay, readableTime } from "../store/zone.ts";
import { capital } from "../wording.ts";
import { SourceChoice, TextFilter } from "./choices.tsx";
import { narrow, Sheet } from "./sheet.tsx";
import { Summary } from "./summary.tsx";

/** An address has room for so many UUIDs. */
const MAX_LINKED = 300;

interface Props {
  source: string;
  title: string;
}

function Items({ source, title }: Props): VNode {
  const fields = { name: "Name", creator: "Creator", folder: "Folder", region: "Region" };
  const options = Object.fromEntries(Object.keys(fields).map((name) => [name, parameter(name) || undefined]));
  return (
    <>
      <div class="row choices">
        {Object.entries(fields).map(([name, label]) => (
          <TextFilter key={name} name={name} label={label} />
        ))}
      </div>
      <Sheet<ItemRecord>
        request={{ operation: "cache items", args: [{ source }], options }}
        title={title}
        by={["type", "Type"]}
        columns={[
          [
            "Name",
            ({ name, asset, present }) =>
              asset && present ? <a href={`/gallery/${source}?q=${asset}`}>{name}</a> : name,
          ],
          ["Type", ({ type }) => capital(type)],
          ["Creator", ({ creatorName, creator }) => creatorName ?? <code>{creator}</code>],
          ["Made", ({ createdAt }) => readableDay(createdAt)],
          ["Where", ({ folder, object }) => [folder, object?.name].filter(Boolean).join(", in ")],
        ]}
      />
    </>
  );
}

function Missing({ source, title }: Props): VNode {
  return (
    <Sheet<UseRecord>
      request={{ operation: "cache uses", args: [{ source }], options: { missing: true } }}
      title={title}
      by={["role", "Used as"]}
      columns={[
        ["Asset that is not here", ({ asset }) => <code>{asset}</code>],
        ["Name", ({ name }) => name],
        ["Used by", (use) => capital(describeUse(use))],
      ]}
    />
  );
}

function Accounts({ source, title }: Props): VNode {
  const remembered = ({ typedPlaces, searches, blocked }: AccountRecord): [string, string[]][] => [
    ["Typed places", typedPlaces],
    ["Searches", searches],
    ["Blocked", blocked.map(({ name, uuid }) => name || uuid || "")],
  ];
  const details = (account: AccountRecord): VNode[] =>
    [["Shown by", account.evidence.map(({ what }) => what)] as [string, string[]], ...remembered(account)]
      .filter(([, values]) => values.length > 0)
      .map(([label, values]) => (
        <p key={label}>
          <span class="muted">{label}:</span> {values.join("; ")}
        </p>
      ));
  return (
    <Sheet<AccountRecord>
      request={{ operation: "cache accounts", args: [{ source }] }}
      title={title}
      columns={[
        ["Account", ({ folder, name, uuid }) => folder ?? name ?? <code>{uuid}</code>],
        ["Viewer and grid", ({ viewer, grid }) => [viewer, grid].filter(Boolean).join(", ")],
        ["Logged in", (account) => capital(describeLogin(account))],
        ["Last seen", ({ lastSeen }) => readableTime(lastSeen)],
        ["Details", details],
      ]}
    />
  );
}

function Copies({ source, title }: Props): VNode {
  return (
    <Sheet<Duplicates>
      request={{ operation: "cache duplicates", args: [{ source }] }}
      title={title}
      by={["type", "Type"]}
      columns={[
        ["Asset", ({ name, type }) => name ?? capital(type)],
        ["Size", ({ bytes }) => formatBytes(bytes)],
        ["The extra copies take", ({ spareBytes }) => formatBytes(spareBytes)],
        [
          "Copies",
          ({ uuids, paths }) =>
            uuids.length > 1 ? (
              <a href={`/gallery/${source}?uuid=${uuids.slice(0, MAX_LINKED)}`}>{countOf(uuids.length, "UUID")}</a>
            ) : (
              paths.slice(0, 5).join(", ") + (paths.length > 5 ? " and more" : "")
            ),
        ],
      ]}
    />
  );
}

const LISTS: Record<string, [label: string, List: (props: Props) => VNode]> = {
  summary: ["Summary", Summary],
  accounts: ["Accounts", Accounts],
  duplicates: ["Duplicates", Copies],
  items: ["Inventory items", Items],
  missing: ["Missing assets", Missing],
};

export function Lists({ chosen: [source] }: { chosen: [SourceInfo, ...SourceInfo[]] }): VNode {
  const all = Object.entries(LISTS);
  const [name, [label, List]] = all.find(([each]) => each === parameter("of")) ?? (all[0] as (typeof all)[number]);
  return (
    <>
      <div class="row choices">
        <SourceChoice name="source" label="Cache" />
        <Segments
          label="List"
          value={name}
          choices={all.map(([each, [text]]) => [each, text])}
          onChange={(of) => narrow({ of, kind: "" })}
        />
        <ZoneChoice />
      </div>
      <List source={source.id} title={`${label} of ${labelOf(source)}`} />
    </>
  );
}
