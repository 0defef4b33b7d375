import { formatCount } from "@gridlens/core";
import { Boxes, Download, ShieldCheck, SquareCheck } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CheckDialog } from "../jobs/check-dialog.tsx";
import { SaveDialog } from "../jobs/save-dialog.tsx";
import { objectsUrl } from "../scene/address.ts";
import type { Answer } from "./use-listing.ts";
import type { Selection } from "./use-selection.ts";

/** What can be done with a gallery as a whole: select from it, check it, and save it. */
export function Actions({ listing, selection }: { listing: Answer; selection: Selection }): VNode {
  const [open, setOpen] = useState<"save" | "check" | null>(null);
  const close = (): void => setOpen(null);
  const { active, ids, toggleActive } = selection;
  return (
    <div class="row actions">
      {listing.source.hasScene && (
        <a class="button" href={objectsUrl(listing.source.id)} title="The objects, with their textures and places">
          <Boxes /> Objects
        </a>
      )}
      <button
        type="button"
        aria-pressed={active}
        title={active ? "Stop selecting (Esc)" : "Click tiles to select them, and Shift-click for a range"}
        onClick={toggleActive}
      >
        <SquareCheck /> {active ? `${formatCount(ids.size)} selected` : "Select"}
      </button>
      <button type="button" title="Look for damage" onClick={() => setOpen("check")}>
        <ShieldCheck /> Check
      </button>
      <button type="button" class="primary" onClick={() => setOpen("save")}>
        <Download /> Save
      </button>
      {open === "check" && <CheckDialog source={listing.source} onClose={close} />}
      {open === "save" && <SaveDialog listing={listing} selected={ids} onClose={close} />}
    </div>
  );
}
