import { formatCount } from "@gridlens/core";
import type { Mark } from "@gridlens/evidence/review/internal";
import { CheckCheck, Download, FilePlus, FolderOpen, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Filters, setFilters } from "../gallery/filters.ts";
import type { Cursor } from "../gallery/grid.tsx";
import { Dialog } from "../jobs/dialog.tsx";
import { JobStatus } from "../jobs/job-status.tsx";
import { Tick } from "../parts/choices.tsx";
import { FileButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { complain } from "../store/messages.ts";
import {
  canUndo,
  isUnsaved,
  markAll,
  openReview,
  review,
  saveReview,
  setMark,
  startNewReview,
  undoReview,
} from "../store/review.ts";
import type { Selection } from "../store/selection.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { MARK_SIGNS, RemarkEditor, reviewKeys } from "./marks.tsx";
import { MARK_FILTERS, passesMarks } from "./shown.ts";
import type { GalleryNarrowing } from "./use-narrowing.ts";

const SHOWN: Choice[] = [["", "Show all"], ...[...MARK_FILTERS].map(([value, { label }]): Choice => [value, label])];

interface Props {
  narrowing: GalleryNarrowing;
  filters: Filters;
  selection: Selection;
  cursor: Cursor;
  /** Whether an entry lies over the gallery, and has the keys. */
  covered: boolean;
  listShown(): Promise<string[]>;
}

function NoteDialog({ asset, onClose }: { asset: Parameters<typeof setMark>[0]; onClose(): void }): VNode {
  const note = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => note.current?.focus(), []);
  return (
    <Dialog title={asset.uuid ?? "Mark and note"} onClose={onClose}>
      <RemarkEditor asset={asset} noteRef={note} />
    </Dialog>
  );
}

/** What a review has come to, and all that it can do. */
export function ReviewBar({
  narrowing: { keys, keysJob },
  filters,
  selection,
  cursor,
  covered,
  listShown,
}: Props): VNode {
  const [noted, setNoted] = useState<string | null>(null);
  const keysOf = (ids: Iterable<string>) => [...ids].flatMap((id) => keys?.get(id) ?? []);
  const counts = useMemo(() => {
    const all = { flagged: 0, known: 0, seen: 0, none: 0 };
    for (const key of keys?.values() ?? []) all[review.value.remarkOn(key)?.mark ?? "none"]++;
    return all;
  }, [keys, review.value]);
  const isBulk = selection.active && selection.ids.size > 0;
  const markTile = (each: Mark | null): void => {
    const key = keys?.get(cursor.current?.id() ?? "");
    // With the focus elsewhere, the first press only shows which tile the next one would mark.
    if (key) setMark(key, each);
    // Where the mark hides the tile, the next one takes its place.
    const stays = key && passesMarks(filters.marks, review.value.remarkOn(key));
    cursor.current?.move(stays ? 1 : 0);
  };
  const mark = (each: Mark | null): void => (isBulk ? markAll(keysOf(selection.ids), each) : markTile(each));
  useShortcuts(
    covered || !keys ? {} : { ...reviewKeys(mark, () => setNoted(cursor.current?.id() ?? null)), "Ctrl+z": undoReview },
  );
  const state = keysJob.state.value;
  const notedKey = keys?.get(noted ?? "");
  return (
    <section class="review-bar" aria-label="Review">
      <div class="row">
        <Select
          bare
          label="Which marks to show"
          value={filters.marks}
          choices={SHOWN}
          onChange={(marks) => setFilters({ marks })}
        />
        <Tick checked={filters.fold !== ""} onChange={(isOn) => setFilters({ fold: isOn ? "1" : "" })}>
          Fold duplicates
        </Tick>
        <span class="grow" />
        {isBulk ? (
          MARK_SIGNS.map(([each, Icon, label]) => (
            <button
              key={each}
              type="button"
              title={`Mark the selection as ${each}`}
              disabled={!keys}
              onClick={() => mark(each)}
            >
              <Icon /> {label}
            </button>
          ))
        ) : (
          <button
            type="button"
            disabled={!keys}
            onClick={({ detail }) => detail < 2 && listShown().then((ids) => markAll(keysOf(ids), "seen"), complain)}
          >
            <CheckCheck /> Mark all as seen
          </button>
        )}
        <IconButton
          quiet
          icon={Undo2}
          label="Undo the last mark"
          keys="Ctrl+Z"
          disabled={!canUndo.value}
          onClick={undoReview}
        />
        <IconButton
          quiet
          icon={FilePlus}
          label="Start a new review"
          disabled={review.value.items.length === 0}
          onClick={startNewReview}
        />
        <FileButton onFile={openReview}>
          <FolderOpen /> Open review
        </FileButton>
        <button
          type="button"
          class={isUnsaved.value ? "primary" : undefined}
          disabled={review.value.items.length === 0}
          onClick={saveReview}
        >
          <Download /> Save review
        </button>
      </div>
      {keys && (
        <p class="muted small">
          <span role="status">
            {formatCount(counts.flagged)} flagged, {formatCount(counts.known)} known, {formatCount(counts.seen)} seen,{" "}
            {formatCount(counts.none)} without a mark
            {isUnsaved.value && <b>; the review is not saved yet</b>}.
          </span>{" "}
          <span class="key-help">
            On a tile, press F to flag it, K for known, S for seen, U to unmark, or N for a note.
          </span>
        </p>
      )}
      <JobStatus job={keysJob} bare={state.status === "done" && state.outcome.ok} />
      {notedKey && <NoteDialog asset={notedKey} onClose={() => setNoted(null)} />}
    </section>
  );
}
