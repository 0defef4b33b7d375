// The lists that a source can give besides its entries and its events.
import { describeUse, type ItemRecord, type UseRecord } from "@gridlens/stores/scene";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import { Segments } from "../parts/segments.tsx";
import { parameter } from "../store/place.ts";
import { labelOf } from "../store/sources.ts";
import { readableDay } from "../store/zone.ts";
import { capital } from "../wording.ts";
import { SourceChoice, TextFilter } from "./choices.tsx";
import { narrow, Sheet } from "./sheet.tsx";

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

const LISTS: Record<string, [label: string, List: (props: Props) => VNode]> = {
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
      </div>
      <List source={source.id} title={`${label} of ${labelOf(source)}`} />
    </>
  );
}
