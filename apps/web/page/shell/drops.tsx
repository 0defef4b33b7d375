import { countOf, describeError } from "@gridlens/core";
import { LoaderCircle, X } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { type DropTarget, dropTargetAt } from "./drop-target.ts";
import { complaint, openFiles, opening, type Purpose } from "./open-file.ts";
import { filesOfDrop } from "./picked.ts";
import { place } from "./place.ts";

function purposeAt(target: EventTarget | null): Purpose {
  if (target instanceof Element && target.closest("[data-other-shape]")) return "other-shape";
  return place.value.pathname === "/upload" ? "upload" : place.value.pathname === "/shape" ? "shape" : "any";
}

const INVITATIONS: Record<Purpose, string> = {
  any: "Drop to open",
  upload: "Drop to check",
  shape: "Drop to edit",
  "other-shape": "Drop to compare",
};

function targetOf({ target }: DragEvent): DropTarget {
  const purpose = purposeAt(target);
  return dropTargetAt(target) ?? { invitation: INVITATIONS[purpose], take: (files) => openFiles(files, purpose) };
}

async function takeDrop(transfer: DataTransfer, { take }: DropTarget): Promise<void> {
  const stop = new AbortController();
  try {
    const files = await filesOfDrop(transfer, (count) => {
      stop.signal.throwIfAborted();
      opening.value = { text: `Looking through the folder: ${countOf(count, "file")}…`, cancel: () => stop.abort() };
    });
    opening.value = null;
    if (!stop.signal.aborted) await take(files);
  } catch (error) {
    // Other branches of the walk may still be under way.
    if (!stop.signal.aborted) complaint.value = describeError(error).message;
    stop.abort();
    opening.value = null;
  }
}

/** Takes whatever is dropped anywhere on the page, and says so where it cannot be used. */
export function Drops(): VNode {
  const [invitation, setInvitation] = useState<string | null>(null);
  useLayoutEffect(() => {
    const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    document.ondragover = (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setInvitation(targetOf(event).invitation);
    };
    document.ondragleave = ({ relatedTarget }) => relatedTarget ?? setInvitation(null);
    document.ondrop = async (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setInvitation(null);
      await takeDrop(event.dataTransfer as DataTransfer, targetOf(event));
    };
  }, []);
  const dismiss = (): void => {
    complaint.value = null;
  };
  return (
    <>
      {invitation && <div class="drop-veil">{invitation}</div>}
      {opening.value && (
        <div class="toast busy row" role="status">
          <LoaderCircle class="spin" />
          <span class="grow">{opening.value.text}</span>
          {opening.value.cancel && <IconButton quiet icon={X} label="Cancel" onClick={opening.value.cancel} />}
        </div>
      )}
      {complaint.value && (
        <div class="toast">
          <Notice tone="error">
            <Message text={complaint.value} />
          </Notice>
          <IconButton quiet icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </>
  );
}
