import { Check } from "lucide-preact";
import type { ComponentChildren, RefObject, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useScroll } from "../store/scroll.ts";
import type { Selection } from "../store/selection.ts";
import { useSize } from "../use-size.ts";
import { entryUrl, galleryUrl } from "./filters.ts";
import { Layout } from "./layout.ts";
import { TileFace } from "./tile.tsx";
import { type Answer, type Run, runAround } from "./use-listing.ts";

/** The tile that has the focus, for those who act on it. */
export type Cursor = RefObject<{ id(): string | undefined; move(step: number): void } | null>;

interface Props {
  listing: Answer;
  /** The place of the entry that is open over the grid, if one is. */
  opened: number | null;
  selection: Selection;
  onNeed(run: Run): void;
  handle: Cursor;
  marksOf(id: string): ComponentChildren;
}

function stepOf(key: string, { columns, pageRows }: Layout): number | undefined {
  const [page, all] = [columns * pageRows, Number.POSITIVE_INFINITY];
  const across = { ArrowLeft: -1, ArrowRight: 1, Home: -all, End: all };
  return { ...across, ArrowUp: -columns, ArrowDown: columns, PageUp: -page, PageDown: page }[key];
}

/** The tiles that are in view. It is one stop of the Tab key, and the arrow keys move within it. */
export function Grid({
  listing: { source, filters, total, offset, entries },
  opened,
  selection,
  onNeed,
  handle,
  marksOf,
}: Props): VNode {
  const scroller = useScroll<HTMLElement>(galleryUrl(source.id, filters));
  const { width, height } = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const [cursor, setCursor] = useState(0);
  const owesFocus = useRef(false);
  const layout = new Layout(total, width, height);
  const { first, end } = width > 0 ? layout.shown(scrollTop) : { first: 0, end: 0 };
  const tabStop = cursor >= first && cursor < end ? cursor : Math.min(end - 1, first && first + layout.columns);

  const moveTo = (index: number): void => {
    const element = scroller.current;
    if (!element) return;
    element.scrollTop = layout.reveal(index, element.scrollTop);
    setScrollTop(element.scrollTop);
    setCursor(index);
    owesFocus.current = true;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = event.altKey ? undefined : stepOf(event.key, layout);
    if (step === undefined) return;
    event.preventDefault();
    // The tile that has the focus may be about to leave the page.
    scroller.current?.focus({ preventScroll: true });
    moveTo(Math.max(0, Math.min(total - 1, cursor + step)));
    if (step < 0 ? cursor === 0 : cursor === total - 1) focusCursor();
  };
  const focusCursor = (): void => {
    const tile = scroller.current?.querySelector<HTMLElement>(`[data-index="${cursor}"]`);
    tile?.focus({ preventScroll: true });
    if (tile && tile === document.activeElement) owesFocus.current = false;
  };

  handle.current = {
    id: () => (scroller.current?.contains(document.activeElement) ? entries[cursor - offset]?.id : undefined),
    move(step) {
      scroller.current?.focus({ preventScroll: true });
      moveTo(Math.min(total - 1, cursor + step));
    },
  };

  const run = runAround(first, end);
  useLayoutEffect(() => onNeed(run), [run.offset, run.limit]);
  useLayoutEffect(() => {
    if (opened !== null && width > 0 && opened < total) moveTo(opened);
  }, [opened, width > 0]);
  useLayoutEffect(() => {
    if (cursor >= total) setCursor(total - 1);
    else if (owesFocus.current) focusCursor();
  });

  const tiles = Array.from({ length: end - first }, (_, step) => {
    const index = first + step;
    const [tile, { left, top }] = [entries[index - offset], layout.placeOf(index, scrollTop)];
    const style = { left: `${left}px`, top: `${top}px`, width: `${layout.tileWidth}px` };
    if (!tile) {
      return (
        <span key={index} class="tile" style={style}>
          <span class="picture" />
        </span>
      );
    }
    const face = (
      <>
        <TileFace source={source.id} tile={tile} />
        {marksOf(tile.id)}
      </>
    );
    const common = {
      class: "tile",
      style,
      "data-index": index,
      tabIndex: index === tabStop ? 0 : -1,
      onFocus: () => setCursor(index),
    };
    if (!selection.active) {
      return (
        <a
          key={tile.id}
          {...common}
          href={entryUrl(source.id, tile.id, { ...filters, at: index })}
          data-selected={selection.ids.has(tile.id) || undefined}
        >
          {face}
        </a>
      );
    }
    const pick = ({ shiftKey }: MouseEvent): void => selection.pick(tile.id, index, shiftKey);
    return (
      <button key={tile.id} {...common} type="button" aria-pressed={selection.ids.has(tile.id)} onClick={pick}>
        {face}
        <Check class="tick" />
      </button>
    );
  });
  return (
    <section
      ref={scroller}
      class="grid"
      aria-label="Entries"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div style={{ height: `${layout.scrollHeight}px` }}>{tiles}</div>
    </section>
  );
}
