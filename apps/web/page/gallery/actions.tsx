import { formatCount } from "@gridlens/core";
import { Boxes, Download, Flag, ShieldCheck, SquareCheck, X } from "lucide-preact";
import type { VNode } from "preact";
import { CheckDialog, forgetSeenCheck } from "../jobs/check-dialog.tsx";
import { SaveDialog } from "../jobs/save-dialog.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import type { GalleryNarrowing } from "../review/use-narrowing.ts";
import { objectsUrl } from "../scene/address.ts";
import { cameFrom, navigate, parameter, setParameters } from "../store/place.ts";
import { isReviewing } from "../store/review.ts";
import type { Selection } from "../store/selection.ts";
import { galleryUrl, setFilters } from "./filters.ts";
import type { Answer } from "./use-listing.ts";

/** What can be done with a gallery as a whole: select from it, check it, and save it. */
export function Actions({
  listing,
  selection,
  narrowing,
}: {
  listing: Answer;
  selection: Selection;
  narrowing: GalleryNarrowing;
}): VNode {
  const { active, ids, toggleActive } = selection;
  const { source, filters } = listing;
  // A dialog is a step of the history, so that Back closes it, and returns to it from a finding.
  const open = parameter("dialog");
  const url = galleryUrl(source.id, filters);
  const close = (): void => (cameFrom() === url ? history.back() : navigate(url, { replace: true }));
  const check = (): void => {
    forgetSeenCheck(source);
    setParameters({ dialog: "check" });
  };
  const toggleReview = (): void => {
    isReviewing.value = !narrowing.isReviewed;
    if (filters.marks || filters.fold) setFilters({ marks: "", fold: "" });
  };
  return (
    <div class="row actions">
      {source.hasScene && (
        <a class="button" href={objectsUrl(source.id)} title="The objects, with their textures and places">
          <Boxes /> Objects
        </a>
      )}
      <button
        type="button"
        aria-pressed={active}
        title={
          active
            ? "Stop selecting, and keep the selection (Esc)"
            : "Click tiles to select them, and Shift-click for a range"
        }
        onClick={toggleActive}
      >
        <SquareCheck /> {active || ids.size > 0 ? `${formatCount(ids.size)} selected` : "Select"}
      </button>
      {ids.size > 0 && <IconButton quiet icon={X} label="Clear the selection" onClick={selection.clear} />}
      <button
        type="button"
        aria-pressed={narrowing.isReviewed}
        title="Mark pictures, write notes, and hide what you have seen"
        onClick={toggleReview}
      >
        <Flag /> Review
      </button>
      <button type="button" title="Look for damage" onClick={check}>
        <ShieldCheck /> Check
      </button>
      <button type="button" class="primary" onClick={() => setParameters({ dialog: "save" })}>
        <Download /> Save
      </button>
      {open === "check" && <CheckDialog source={source} onClose={close} />}
      {open === "save" && <SaveDialog listing={listing} selected={ids} narrowing={narrowing} onClose={close} />}
    </div>
  );
}
