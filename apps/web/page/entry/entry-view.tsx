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
import { RemarkEditor, reviewKeys } from "../review/marks.tsx";
import type { GalleryNarrowing } from "../review/use-narrowing.ts";
import type { OpenFile } from "../shell/file.ts";
import { goBack, navigate, parameter, useTitle } from "../store/place.ts";
import { setMark, undoReview } from "../store/review.ts";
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

/** The ids at some places of the gallery that an entry was opened from. */
async function idsAround(source: string, at: number, signal: AbortSignal): Promise<(string | undefined)[]> {
  const offset = Math.max(0, at - 1);
  const { entries } = await requestJson<Listing>(
    entriesUrl(source) + toSearch({ ...queryOf(currentFilters()), offset, limit: 3 }),
    signal,
  );
  return [at - 1, at, at + 1].map((index) => entries[index - offset]?.id);
}

/** The addresses of the entries before and after this one. Where a mark has hidden it, the next has taken its place. */
async function neighbours(
  source: string,
  id: string,
  shown: GalleryNarrowing["shown"],
  signal: AbortSignal,
): Promise<(string | undefined)[]> {
  if (!/^\d+$/.test(parameter("at")) || shown === "waiting") return [];
  const at = Number(parameter("at"));
  const [before, here, after] = shown
    ? [at - 1, at, at + 1].map((index) => shown.ids[index])
    : await idsAround(source, at, signal);
  if (here !== id && !shown) return [];
  const urlOf = (other: string | undefined, index: number) =>
    other && entryUrl(source, other, { ...currentFilters(), at: index });
  return [urlOf(before, at - 1), here === id ? urlOf(after, at + 1) : urlOf(here, at)];
}

/** One entry of a source, over its gallery. */
export function EntryView({
  source,
  id,
  narrowing,
}: {
  source: string;
  id: string;
  narrowing: GalleryNarrowing;
}): VNode {
  const { value, error, pending, retry } = useTask((signal) => load(source, id, signal), [source, id]);
  const around = useTask((signal) => neighbours(source, id, narrowing.shown, signal), [source, id, narrowing.shown]);
  const step = (side: 0 | 1) => (): void => {
    const url = around.pending ? undefined : around.value?.[side];
    if (url) navigate(url, { replace: true });
  };
  const back = (): void => goBack(galleryUrl(source, currentFilters()));
  const heading = useRef<HTMLHeadingElement>(null);
  const title = value ? nameOf(value.detail) : "Entry";
  useTitle(title);
  const note = useRef<HTMLTextAreaElement>(null);
  // The keys act on what is on the screen, which is still the last entry while this one is being read.
  const asset = value && narrowing.keys?.get(value.detail.id);
  const marking = asset && {
    ...reviewKeys(
      (mark) => setMark(asset, mark),
      () => note.current?.focus(),
    ),
    "Ctrl+z": undoReview,
  };
  useShortcuts({ Escape: back, ArrowLeft: step(0), ArrowRight: step(1), ...marking });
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
          <Content {...value} remark={asset && <RemarkEditor asset={asset} noteRef={note} />} />
        </Boundary>
      )}
    </div>
  );
}
