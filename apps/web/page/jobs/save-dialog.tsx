import { countOf, formatCount } from "@gridlens/core";
import type { VNode } from "preact";
import { countFilters, type Filters, optionsOf } from "../gallery/filters.ts";
import type { Answer } from "../gallery/use-listing.ts";
import { isLocalSource } from "../local/address.ts";
import { ZipZoneChoice, ZoneChoice } from "../parts/choices.tsx";
import { OptionFields, valuesOf } from "../parts/option-fields.tsx";
import { Segments } from "../parts/segments.tsx";
import { Notice } from "../parts/states.tsx";
import { MARK_FILTERS } from "../review/shown.ts";
import type { GalleryNarrowing } from "../review/use-narrowing.ts";
import { useJob } from "../store/jobs.ts";
import { knownLists } from "../store/known-lists.ts";
import { parameter, setParameters } from "../store/place.ts";
import { review, reviewFile } from "../store/review.ts";
import { fileStemOf, labelOf } from "../store/sources.ts";
import { zipZoneOf, zoneName } from "../store/zone.ts";
import { Dialog } from "./dialog.tsx";
import { JobStatus, Revealed } from "./job-status.tsx";
import { SAVE_FORMS, type SaveForm } from "./save-forms.ts";

interface Props {
  listing: Answer;
  selected: ReadonlySet<string>;
  narrowing: GalleryNarrowing;
  onClose(): void;
}

function Form({
  form,
  listing: { source, filters },
  scope,
}: {
  form: SaveForm;
  listing: Answer;
  scope: object;
}): VNode {
  const name = `${fileStemOf(source)}-${form.ending}`;
  const { options, ...rest } = form.request(name, {
    zone: zoneName.value,
    zipZone: zipZoneOf(source.id).value || undefined,
    sort: filters.sort,
  });
  // Entries are known by their places, which on the server can change when a cache is opened anew.
  const fresh = isLocalSource(source.id) || !("entries" in scope);
  const job = useJob({
    ...rest,
    args: [{ source: source.id, fresh: fresh && form.isCheck }],
    options: { ...options, ...valuesOf(form.fields), ...scope },
    records: false,
  });
  const state = job.state.value;
  const save = ({ detail }: MouseEvent) =>
    detail < 2 && job.start({ title: `${form.label} of ${labelOf(source)}`, download: name });
  return (
    <div class="save-form">
      <button type="button" onClick={save}>
        <form.icon />
        <span class="grow">
          {form.label} <span class="muted small">{form.use}</span>
        </span>
      </button>
      <OptionFields title="Options" fields={form.fields}>
        {options && "zone" in options && <ZoneChoice />}
      </OptionFields>
      <Revealed job={job}>
        <JobStatus job={job} found={rest.operation === "cache list" ? "note" : undefined} />
        {form.isCheck && state.status === "done" && state.outcome.verdict === "found" && (
          <p>
            The report lists what is wrong, and so does <a href={`/gallery/${source.id}?dialog=check`}>a check</a>.
          </p>
        )}
      </Revealed>
    </div>
  );
}

function describeShown({ total, reading, filters }: Answer): string {
  const entries = reading ? "All entries" : total === 1 ? "The one entry" : `All ${formatCount(total)} entries`;
  return countFilters(filters) > 0 ? `${entries} that the filters show` : entries;
}

/** The options that choose what the gallery shows. Where they are filters, a report can name them. */
function scopeOf(filters: Filters, shown: GalleryNarrowing["shown"]): object {
  if (shown && shown !== "waiting" && filters.fold) return { entries: shown.ids };
  return {
    ...optionsOf(filters),
    marked: MARK_FILTERS.get(filters.marks)?.marked,
    ...(filters.list && { [filters.list === "out" ? "notInList" : "inList"]: { files: knownLists.value } }),
  };
}

/** Asks in which form to save a gallery, and does it. */
export function SaveDialog({ listing, selected, narrowing: { shown, isReviewed }, onClose }: Props): VNode {
  const what = selected.size > 0 ? parameter("what") : "shown";
  const hasReview = isReviewed && (review.value.items.length > 0 || listing.filters.marks !== "");
  const scope = {
    ...(what === "shown" ? scopeOf(listing.filters, shown) : { entries: [...selected] }),
    review: hasReview ? { files: [reviewFile.value] } : undefined,
  };
  const choices = [
    ["", countOf(selected.size, "selected entry", "selected entries")],
    ["shown", describeShown(listing)],
  ] as const;
  return (
    <Dialog title="Save" onClose={onClose}>
      {selected.size > 0 ? (
        <Segments
          label="What to save"
          value={what}
          choices={choices}
          onChange={(each) => setParameters({ what: each }, { replace: true })}
        />
      ) : (
        <p class="muted">{describeShown(listing)}</p>
      )}
      {hasReview && (
        <p class="muted small">
          The report and the list include your marks and notes. To leave them out, turn Review off.
        </p>
      )}
      {listing.source.hasLocalTimes && <ZipZoneChoice source={listing.source.id} />}
      {what === "shown" && shown && listing.total === 0 ? (
        <Notice tone="note">The gallery shows nothing at the moment, so there is nothing to save.</Notice>
      ) : (
        <div class="save-forms">
          {SAVE_FORMS.map((form) => (
            <Form key={form.label} form={form} listing={listing} scope={scope} />
          ))}
        </div>
      )}
    </Dialog>
  );
}
