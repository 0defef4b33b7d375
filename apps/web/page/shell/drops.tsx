import { X } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { complaint, openFile, type Purpose } from "./open-file.ts";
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

/** Takes a file that is dropped anywhere on the page, and says so where one cannot be used. */
export function Drops(): VNode {
  const [purpose, setPurpose] = useState<Purpose | null>(null);
  useLayoutEffect(() => {
    const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    document.ondragover = (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setPurpose(purposeAt(event.target));
    };
    document.ondragleave = ({ relatedTarget }) => relatedTarget ?? setPurpose(null);
    document.ondrop = async (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setPurpose(null);
      const [file, ...more] = event.dataTransfer?.files ?? [];
      if (file) await openFile(file, purposeAt(event.target));
      if (more.length > 0)
        complaint.value ??= "only the first file was opened; for many, start gridlens with their folder";
    };
  }, []);
  const dismiss = (): void => {
    complaint.value = null;
  };
  return (
    <>
      {purpose && <div class="drop-veil">{INVITATIONS[purpose]}</div>}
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
