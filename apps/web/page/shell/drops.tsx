import { X } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { type DropTarget, dropTargetAt } from "./drop-target.ts";
import { complaint, openFiles, type Purpose } from "./open-file.ts";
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

/** Takes a file that is dropped anywhere on the page, and says so where one cannot be used. */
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
      const { take } = targetOf(event);
      await take(await filesOfDrop(event.dataTransfer as DataTransfer));
    };
  }, []);
  const dismiss = (): void => {
    complaint.value = null;
  };
  return (
    <>
      {invitation && <div class="drop-veil">{invitation}</div>}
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
