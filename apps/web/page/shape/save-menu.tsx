import { convertToModel, convertToText, wearableExtension } from "@gridlens/operations/shape/conversion";
import type { Remark } from "@gridlens/operations/shape/remarks";
import { standardAvatar, type WriteShapeOptions } from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { download } from "../download.ts";
import { stemOf } from "../wording.ts";
import { attempt } from "./attempt.ts";
import { type Draft, editor, fileOf, shapeOf } from "./editor.ts";

interface Form {
  to: NonNullable<WriteShapeOptions["to"]> | "glb" | "rig";
  ending: string;
  label: string;
  use: string;
}

const FORMS: Form[] = [
  { to: "sliders", ending: "sliders.xml", label: "Sliders XML", use: "The safest to import in a viewer" },
  { to: "xml", ending: "xml", label: "Archetype XML", use: "Everything that the file holds" },
  { to: "card", ending: "card.txt", label: "Style card", use: "To type into the official viewer" },
  { to: "wearable", ending: "bodypart", label: "Wearable", use: "The asset itself, for OpenSimulator" },
  { to: "params", ending: "params.txt", label: "VisualParams", use: "Bytes for bots and NPCs" },
  { to: "csv", ending: "csv", label: "CSV", use: "For a spreadsheet" },
  { to: "json", ending: "json", label: "JSON", use: "For a program" },
  { to: "glb", ending: "glb", label: "3D model (GLB)", use: "To look at in Blender; not to rig on" },
  { to: "rig", ending: "rig.glb", label: "Body to rig on (GLB)", use: "For making clothes in Blender" },
];

interface Props {
  draft: Draft;
  character: Character | undefined;
  /** Is told what the saved form has no room for. */
  onSaved(name: string, remarks: Remark[]): void;
}

/** A download in each format. */
export function SaveMenu({ draft, character, onSaved }: Props): VNode {
  const menu = useRef<HTMLDivElement>(null);
  const save = async ({ to, ending }: Form): Promise<void> => {
    menu.current?.hidePopover();
    const stem = stemOf(draft.name);
    if (to === "glb" || to === "rig") {
      const { bytes, remarks } = await convertToModel(
        shapeOf(draft),
        character ?? standardAvatar(),
        to === "rig" ? to : "look",
      );
      download(`${stem}.${ending}`, bytes);
      return onSaved(`${stem}.${ending}`, remarks);
    }
    const { text, written, remarks } = convertToText(fileOf(draft), { to }, standardAvatar());
    const name = stem + (to === "wearable" ? wearableExtension(written) : `.${ending}`);
    download(name, text);
    editor.markSaved(shapeOf(draft));
    onSaved(name, remarks);
  };
  return (
    <>
      <button type="button" class="primary" popovertarget="forms">
        <Download /> Download
      </button>
      <div ref={menu} id="forms" class="menu" popover="auto">
        {FORMS.map((form) => (
          <button key={form.to} type="button" class="quiet" onClick={() => attempt(() => save(form))}>
            {form.label} <span class="muted small">{form.use}</span>
          </button>
        ))}
      </div>
    </>
  );
}
