import { countOf } from "@gridlens/core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { warmUp } from "../requests.ts";
import { complain } from "../store/messages.ts";
import { place } from "../store/place.ts";
import { type DropTarget, dropTargetAt } from "./drop-target.ts";
import { filesOfDrop, needsFolderInput } from "./dropped-files.ts";
import { openFiles, opening, type Purpose } from "./open-file.ts";

function purposeAt(target: EventTarget | null): Purpose {
  if (target instanceof Element && target.closest("[data-other-shape]")) return "other-shape";
  return place.value.pathname === "/upload" ? "upload" : place.value.pathname === "/shape" ? "shape" : "any";
}

const INVITATIONS: Record<Purpose, string> = {
  any: "Drop to open",
  upload: "Drop to check",
  shape: "Drop a shape to edit, or a mesh to wear",
  "other-shape": "Drop to compare",
};

function targetOf({ target, clientX, clientY }: DragEvent, veil: Element | null): DropTarget {
  const under = target === veil ? (document.elementsFromPoint(clientX, clientY)[1] ?? null) : target;
  const purpose = purposeAt(under);
  return dropTargetAt(under) ?? { invitation: INVITATIONS[purpose], take: (files) => openFiles(files, purpose) };
}

async function takeDrop(event: DragEvent, { take }: DropTarget): Promise<void> {
  const stop = new AbortController();
  const cancel = (): void => {
    stop.abort();
    opening.value = null;
  };
  try {
    const files = await filesOfDrop(event, (count) => {
      stop.signal.throwIfAborted();
      opening.value = { text: `Looking through the folder… ${count > 0 ? countOf(count, "file") : ""}`, cancel };
    });
    if (stop.signal.aborted) return;
    opening.value = null;
    await take(files);
  } catch (error) {
    if (stop.signal.aborted) return;
    // Other branches of the walk may still be under way.
    cancel();
    complain(error);
  }
}

/** Takes whatever is dropped anywhere on the page, and says so where it cannot be used. */
export function Drops(): VNode {
  const [invitation, setInvitation] = useState<string | null>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const input = folderInput.current as HTMLInputElement;
    const filesIn = ({ dataTransfer }: DragEvent) => (dataTransfer?.types.includes("Files") ? dataTransfer : null);
    const end = (): void => {
      setInvitation(null);
      input.hidden = true;
    };
    document.ondragenter = document.ondragover = (event) => {
      const transfer = filesIn(event);
      if (!transfer) return;
      warmUp();
      input.hidden = !needsFolderInput(transfer);
      // The input takes a folder only if the page leaves the drag alone.
      if (event.target !== input) event.preventDefault();
      setInvitation(targetOf(event, input).invitation);
    };
    document.ondragleave = ({ relatedTarget }) => relatedTarget ?? end();
    input.onpointermove = end;
    document.ondrop = (event) => {
      if (!filesIn(event)) return;
      void takeDrop(event, targetOf(event, input));
      // The input must still be there when the browser acts on this event.
      setTimeout(end);
    };
  }, []);
  return (
    <>
      {invitation && <div class="drop-veil">{invitation}</div>}
      <input ref={folderInput} class="drop-input" type="file" hidden {...{ webkitdirectory: true }} />
    </>
  );
}
