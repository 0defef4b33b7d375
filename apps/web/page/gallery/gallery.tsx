import "./gallery.css";
import { countOf, formatCount } from "@gridlens/core";
import { Inbox, ListChecks, ListFilter, LoaderCircle, Search, SearchX, X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { JobStatus } from "../jobs/job-status.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Empty, Failure, Loading, Notice } from "../parts/states.tsx";
import { KnownListButton } from "../review/known-list.tsx";
import { TileMarks } from "../review/marks.tsx";
import { ReviewBar } from "../review/review-bar.tsx";
import type { GalleryNarrowing } from "../review/use-narrowing.ts";
import { knownLists } from "../store/known-lists.ts";
import { place, useTitle } from "../store/place.ts";
import { useSelection } from "../store/selection.ts";
import { labelOf, lastGallery, showGallery } from "../store/sources.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { Actions } from "./actions.tsx";
import { FilterPanel } from "./filter-panel.tsx";
import { countFilters, currentFilters, galleryUrl, NO_FILTERS, setFilters, toSearch } from "./filters.ts";
import { type Cursor, Grid } from "./grid.tsx";
import { PassedOverFiles } from "./passed-over.tsx";
import { Timeline } from "./timeline.tsx";
import { type Answer, listIds, runAround, useListing } from "./use-listing.ts";

const ORDERS: Choice[] = [
  ["", "As stored"],
  ["-time", "Newest in the cache"],
  ["time", "Oldest in the cache"],
  ["-uploaded", "Newest upload"],
  ["uploaded", "Oldest upload"],
  ["-size", "Largest file"],
  ["size", "Smallest file"],
  ["-pixels", "Most pixels"],
  ["uploader", "By uploader"],
  ["type", "By type"],
  ["state", "By state"],
  ["name", "By name"],
  ["uuid", "By UUID"],
];

function Count({ listing: { total, read, reading, filters, arriving } }: { listing: Answer }): VNode {
  return (
    <p class="count muted" role="status" aria-busy={reading}>
      {reading && <LoaderCircle class="spin" />}
      {countFilters(filters) > 0 && `${formatCount(total)} of `}
      {countOf(read, "entry", "entries")}
      {reading && " so far"}
      {arriving?.total && `, ${Math.floor((100 * arriving.done) / arriving.total)}% of the files taken in`}
    </p>
  );
}

function Problems({ listing: { problems, problemCount } }: { listing: Answer }): VNode | null {
  if (problems.length === 0) return null;
  const [first, ...others] = problems;
  if (others.length === 0) return <Notice tone="warning">{first}</Notice>;
  return (
    <Notice tone="warning">
      <p>{first}</p>
      <details>
        <summary>Other files that could not be read in full</summary>
        {others.map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
        {problemCount > problems.length && <p>And {formatCount(problemCount - problems.length)} more.</p>}
      </details>
    </Notice>
  );
}

function NothingToShow({ listing: { read, reading, source, problemCount, lacksNames } }: { listing: Answer }): VNode {
  if (reading) return <Loading>Reading…</Loading>;
  if (read === 0 && (problemCount > 0 || Object.keys(source.passedOver ?? {}).length > 0)) {
    return (
      <Empty icon={Inbox} title="No entry was read">
        <p>The note above says what is here.</p>
        <p>
          <a href="/lists">Lists</a> and <a href="/timeline">Timeline</a> show accounts, places and items, if it has
          any. <a href="/">The start page</a> shows where each viewer keeps its pictures.
        </p>
      </Empty>
    );
  }
  if (read === 0) {
    return (
      <Empty icon={Inbox} title="There is nothing in here">
        <p>A viewer fills its cache as you look around in the world.</p>
      </Empty>
    );
  }
  return (
    <Empty icon={SearchX} title="No entry passes these filters">
      {lacksNames && <p>There is no list of avatar names here, so an uploader can be found only by UUID.</p>}
      <button type="button" onClick={() => setFilters(NO_FILTERS)}>
        Show everything
      </button>
    </Empty>
  );
}

/** The thumbnails of a source. It stays where it was while an entry has `covered` it. */
export function Gallery({
  source,
  covered,
  narrowing,
}: {
  source: string;
  covered: boolean;
  narrowing: GalleryNarrowing;
}): VNode {
  const filters = currentFilters();
  const [run, setRun] = useState(runAround(0, 0));
  const [panelOpen, setPanelOpen] = useState(false);
  const isWaiting = narrowing.shown === "waiting";
  const shown = narrowing.shown === "waiting" ? { ids: [], copies: undefined } : narrowing.shown;
  const { value: listing, error = narrowing.error, retry } = useListing(source, filters, run, shown?.ids ?? null);
  const listShown = async (): Promise<string[]> => shown?.ids ?? listIds(source, filters);
  const selection = useSelection(source, toSearch(filters), listShown);
  const cursor: Cursor = useRef(null);
  const lacksList = filters.list !== "" && knownLists.value.length === 0;
  const search = useRef<HTMLInputElement>(null);
  const [url, filtersOn] = [galleryUrl(source, filters), countFilters(filters)];
  const at = place.value.searchParams.get("at") ?? "";

  useShortcuts(
    covered
      ? {}
      : { "/": () => search.current?.select(), Escape: selection.active ? selection.toggleActive : undefined },
  );
  useEffect(() => {
    // An entry that was opened from another view has none of the filters that its gallery was left with.
    if (listing && (!covered || lastGallery.value?.source !== source)) showGallery(source, url);
  }, [url, covered, Boolean(listing)]);
  // A filter that cannot be used must not take away the controls that correct it.
  const facets = useRef(listing?.facets);
  facets.current = listing?.facets ?? facets.current;
  const name = listing ? labelOf(listing.source) : "Gallery";
  useTitle(covered ? null : name);

  return (
    <div class="view gallery" inert={covered}>
      <div class="toolbar row">
        <div class="heading row grow">
          <h1 class="one-line" title={listing?.source.path}>
            {name}
          </h1>
          {listing && !isWaiting && <Count listing={listing} />}
          {(filtersOn > 0 || error?.code === "invalid-argument") && (
            <button
              type="button"
              class="chip"
              onClick={() => setFilters({ ...NO_FILTERS, ...(error && { sort: "", date: "" }) })}
            >
              <X /> Clear filters
            </button>
          )}
        </div>
        <label class="search">
          <Search />
          <input
            ref={search}
            type="search"
            aria-label="Search by UUID or name"
            placeholder="UUID or name"
            spellcheck={false}
            value={filters.q}
            onInput={(event) => setFilters({ q: event.currentTarget.value }, { typed: true })}
          />
        </label>
        <Select bare label="Order" value={filters.sort} choices={ORDERS} onChange={(sort) => setFilters({ sort })} />
        <button
          type="button"
          class="icon panel-switch"
          aria-label="Filters"
          title="Filters"
          aria-expanded={panelOpen}
          onClick={() => setPanelOpen(!panelOpen)}
        >
          <ListFilter />
        </button>
        {listing && <Actions listing={listing} selection={selection} narrowing={narrowing} />}
      </div>
      <div class="results">
        {narrowing.isReviewed && <ReviewBar {...{ narrowing, filters, selection, cursor, covered, listShown }} />}
        {lacksList && (
          <Empty icon={ListChecks} title="The list of known files is no longer open">
            <p>A page cannot keep your files when it is loaded again.</p>
            <KnownListButton use={filters.list} />
          </Empty>
        )}
        {filters.list !== "" && <JobStatus job={narrowing.listJob} found="note" />}
        {error && (
          <Failure
            title="This gallery cannot be shown"
            error={error}
            retry={error.code === "invalid-argument" ? undefined : retry}
          />
        )}
        {!error && (!listing || narrowing.isListing) && <Loading>Reading…</Loading>}
        {listing && <Problems listing={listing} />}
        {listing && <PassedOverFiles key={source} source={listing.source} />}
        {listing && listing.timeline.length > 1 && (
          <Timeline
            periods={listing.timeline}
            caption={listing.filters.date === "uploaded" ? "By date of upload" : "By date in the cache"}
          />
        )}
        {listing?.total === 0 && !isWaiting && <NothingToShow listing={listing} />}
        {listing && listing.total > 0 && (
          <Grid
            key={toSearch(listing.filters)}
            listing={listing}
            opened={covered && /^\d+$/.test(at) ? Number(at) : null}
            selection={selection}
            onNeed={setRun}
            handle={cursor}
            marksOf={(id) =>
              narrowing.keys && <TileMarks asset={narrowing.keys.get(id)} copies={shown?.copies?.get(id)} />
            }
          />
        )}
      </div>
      <aside class={panelOpen ? "filters stack open" : "filters stack"} aria-label="Filters">
        {facets.current && <FilterPanel filters={filters} facets={facets.current} />}
      </aside>
    </div>
  );
}
