import "./entry.css";
import { type AssetSummary, summarizeAsset } from "@gridlens/assets";
import { describeError, type ErrorInfo, formatBytes } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { inspectTexture, type TextureInfo } from "@gridlens/j2c";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { EntryDetail } from "../../src/api.ts";
import { Search } from "../matches/search.tsx";
import { type Fact, Facts, Uuid } from "../parts/facts.tsx";
import { Failure, Warnings } from "../parts/states.tsx";
import { entriesUrl } from "../requests.ts";
import { UsedBy } from "../scene/used-by.tsx";
import type { OpenFile } from "../shell/file.ts";
import { lastGallery } from "../store/sources.ts";
import { readableTime } from "../store/zone.ts";
import { capital } from "../wording.ts";
import { AssetStage } from "./asset-stage.tsx";
import { StampCard } from "./stamp-card.tsx";
import { Markers, TextureFacts } from "./texture-facts.tsx";
import { TextureStage } from "./texture-stage.tsx";

interface Reading {
  texture?: TextureInfo;
  asset?: AssetSummary;
  error?: ErrorInfo;
}

function read(bytes: Uint8Array, detail: EntryDetail | undefined): Reading {
  if (detail && bytes.length === 0)
    return { error: { code: "missing-data", message: "the store holds none of its data" } };
  try {
    const asset = summarizeAsset(bytes);
    return asset.kind === "texture" ? { texture: inspectTexture(bytes) } : { asset };
  } catch (error) {
    return { error: describeError(error) };
  }
}

function Section({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section class="stack" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function placeFacts({ record, timeMeans, storeTitle }: EntryDetail): Fact[] {
  const time = record.time && (
    <>
      {readableTime(record.time)}
      <p class="muted small">{capital(timeMeans)}</p>
    </>
  );
  return [
    ["UUID", record.uuid && <Uuid key="uuid" uuid={record.uuid} />],
    ["Type", capital(record.type)],
    ["State", `${capital(record.state)}, ${formatBytes(record.bytes)}`],
    ["Date", time],
    ["Store", `${storeTitle}${record.slot === null ? "" : `, slot ${record.slot}`}`],
    ["Listed as", record.declaredType],
    ["File", record.member ?? record.path],
  ];
}

/** Everything about one asset, read in the browser. An entry of a store comes with its `detail`. */
export function Content({ file, detail, remark }: { file: OpenFile; detail?: EntryDetail; remark?: VNode }): VNode {
  const { texture, asset, error } = useMemo(() => read(file.bytes, detail), [file]);
  const thumbnail = useMemo((): Pixels | null => {
    return detail?.thumbnail ? { ...detail.thumbnail, data: Uint8Array.from(detail.thumbnail.data) } : null;
  }, [detail]);
  const source = detail?.source.id ?? lastGallery.value?.source;
  const picture = detail && `${entriesUrl(detail.source.id, detail.id, "thumbnail")}?side=512`;
  const warnings = [...(detail?.record.warnings ?? []), ...((texture ?? asset)?.warnings ?? [])];
  return (
    <div class="content">
      {texture && <TextureStage file={file} texture={texture} thumbnail={thumbnail} />}
      {asset && <AssetStage file={file} asset={asset} source={source} picture={picture} />}
      {error && (
        <div class="stage scrolls">
          <Failure title="Its content cannot be shown" error={error} />
          {thumbnail && (
            <figure class="remnant stack muted">
              <img class="checker blocky" src={picture} alt="" />
              <figcaption>The viewer's thumbnail of it is left.</figcaption>
            </figure>
          )}
        </div>
      )}
      <aside class="details stack" aria-label="Details">
        {remark && <Section title="Review">{remark}</Section>}
        <Warnings messages={warnings} />
        {detail?.record.uuid && <UsedBy source={detail.source.id} asset={detail.record.uuid} />}
        {texture && (
          <Section title="Upload stamp">
            {texture.stamp ? (
              <StampCard
                stamp={texture.stamp}
                bytes={file.bytes}
                uploaderName={detail?.record.uploaderName}
                source={source}
              />
            ) : (
              <p class="muted">This texture has no stamp, so it does not say who uploaded it.</p>
            )}
          </Section>
        )}
        {texture && (
          <Section title="Similar pictures">
            <Search sought={file.bytes} name={file.name} label="Find similar" source={source} except={detail} />
          </Section>
        )}
        {texture && (
          <Section title="Texture">
            <TextureFacts texture={texture} />
            <Markers bytes={file.bytes} />
          </Section>
        )}
        <Section title={detail ? "Entry" : "File"}>
          <Facts
            facts={
              detail
                ? placeFacts(detail)
                : [
                    ["Name", file.name],
                    ["Size", formatBytes(file.bytes.length)],
                  ]
            }
          />
        </Section>
      </aside>
    </div>
  );
}
