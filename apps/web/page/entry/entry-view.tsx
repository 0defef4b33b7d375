import { ASSET_EXTENSIONS } from "@gridlens/core";
import { ArrowLeft, ChevronLeft, ChevronRight, FileDown } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { EntryDetail, Listing } from "../../src/api.ts";
import { download } from "../download.ts";
import { currentFilters, entryUrl, galleryUrl, queryOf, toSearch } from "../gallery/filters.ts";
import { titleOf } from "../gallery/tile.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { StateBadge } from "../parts/picture.tsx";
import { Boundary, Failure, Loading } from "../parts/states.tsx";
import { entriesUrl, requestBytes, requestJson } from "../requests.ts";
import type { OpenFile } from "../shell/file.ts";
import { goBack, navigate, place, useTitle } from "../store/place.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { useTask } from "../use-task.ts";
import { stemOf } from "../wording.ts";
import { Content } from "./content.tsx";

function nameOf({ record }: EntryDetail): string {
  return titleOf({ ...record, name: record.fileName ?? record.name });
}

async function load(source: string, id: string, signal: AbortSignal): Promise<{ detail: EntryDetail; file: OpenFile }> {
  const [detail, bytes] = await Promise.all([
    requestJson<EntryDetail>(entriesUrl(source, id), signal),
    requestBytes(entriesUrl(source, id, "content"), signal),
  ]);
  const { uuid, asset, type, state } = detail.record;
  const mark = state === "partial" || state === "deleted" || state === "damaged" ? `.${state}` : "";
  const stem = uuid ?? stemOf(nameOf(detail)).replace(/\.(partial|deleted|damaged)$/, "");
  return { detail, file: { name: `${stem}${mark}.${asset?.extension ?? ASSET_EXTENSIONS[type]}`, bytes } };
}

/** The addresses of the entries before and after this one in the gallery that it was opened from. */
async function neighbours(source: string, id: string, signal: AbortSignal): Promise<(string | undefined)[]> {
  const [filters, given] = [currentFilters(), place.value.searchParams.get("at") ?? ""];
  if (!/^\d+$/.test(given)) return [];
  const [at, offset] = [Number(given), Math.max(0, Number(given) - 1)];
  const { entries } = await requestJson<Listing>(
    entriesUrl(source) + toSearch({ ...queryOf(filters), offset, limit: 3 }),
    signal,
  );
  if (entries[at - offset]?.id !== id) return [];
  return [at - 1, at + 1].map((index) => {
    const tile = entries[index - offset];
    return tile && entryUrl(source, tile.id, { ...filters, at: index });
  });
}

/** One entry of a source, over its gallery. */
export function EntryView({ source, id }: { source: string; id: string }): VNode {
  const { value, error, pending, retry } = useTask((signal) => load(source, id, signal), [source, id]);
  const around = useTask((signal) => neighbours(source, id, signal), [source, id]);
  const step = (side: 0 | 1) => (): void => {
    const url = around.pending ? undefined : around.value?.[side];
    if (url) navigate(url, { replace: true });
  };
  const back = (): void => goBack(galleryUrl(source, currentFilters()));
  const heading = useRef<HTMLHeadingElement>(null);
  const title = value ? nameOf(value.detail) : "Entry";
  useTitle(title);
  useShortcuts({ Escape: back, ArrowLeft: step(0), ArrowRight: step(1) });
  useEffect(() => heading.current?.focus(), []);

  return (
    <div class="view entry" aria-busy={pending || around.pending}>
      <div class="toolbar row">
        <IconButton quiet icon={ArrowLeft} label="Back" keys="Esc" onClick={back} />
        <h1 ref={heading} class="one-line" tabIndex={-1}>
          {title}
        </h1>
        {value && <StateBadge state={value.detail.record.state} />}
        <span class="grow" />
        {value && value.file.bytes.length > 0 && (
          <IconButton
            quiet
            icon={FileDown}
            label="Save the file as it is"
            onClick={() => download(value.file.name, value.file.bytes)}
          />
        )}
        <IconButton
          icon={ChevronLeft}
          label="Previous entry"
          keys="←"
          disabled={!around.value?.[0]}
          onClick={step(0)}
        />
        <IconButton icon={ChevronRight} label="Next entry" keys="→" disabled={!around.value?.[1]} onClick={step(1)} />
      </div>
      {error && <Failure title="This entry cannot be read" error={error} retry={retry} />}
      {!error && !value && <Loading>Reading…</Loading>}
      {!error && value && (
        <Boundary key={value.detail.id}>
          <Content {...value} />
        </Boundary>
      )}
    </div>
  );
}
