import { formatCount } from "@gridlens/core";
import { Boxes, Download, ShieldCheck, SquareCheck, X } from "lucide-preact";
import type { VNode } from "preact";
import { CheckDialog } from "../jobs/check-dialog.tsx";
import { SaveDialog } from "../jobs/save-dialog.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { objectsUrl } from "../scene/address.ts";
import { cameFrom, navigate, parameter, setParameters } from "../store/place.ts";
import type { Selection } from "../store/selection.ts";
import { galleryUrl } from "./filters.ts";
import type { Answer } from "./use-listing.ts";

/** What can be done with a gallery as a whole: select from it, check it, and save it. */
export function Actions({ listing, selection }: { listing: Answer; selection: Selection }): VNode {
  const { active, ids, toggleActive } = selection;
  const { source, filters } = listing;
  // A dialog is a step of the history, so that Back closes it, and returns to it from a finding.
  const open = parameter("dialog");
  const url = galleryUrl(source.id, filters);
  const close = (): void => (cameFrom() === url ? history.back() : navigate(url, { replace: true }));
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
      <button type="button" title="Look for damage" onClick={() => setParameters({ dialog: "check" })}>
        <ShieldCheck /> Check
      </button>
      <button type="button" class="primary" onClick={() => setParameters({ dialog: "save" })}>
        <Download /> Save
      </button>
      {open === "check" && <CheckDialog source={source} onClose={close} />}
      {open === "save" && <SaveDialog listing={listing} selected={ids} onClose={close} />}
    </div>
  );
}
