import { convertToModel, convertToText, type ModelUse, wearableExtension } from "@gridlens/operations/shape/conversion";
import type { TextForm } from "@gridlens/operations/shape/file-names";
import { describeShape, diffShapes, type Shape, scrubShapeFile, standardAvatar } from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { download } from "../download.ts";
import { kept } from "../store/kept.ts";
import { CardChoices, cardOptions } from "./copy-card.tsx";
import { type Draft, downloadStemOf, fileOf, originalOf, shapeOf } from "./draft.ts";
import { editor } from "./editor.ts";
import { attempt, tell } from "./report.tsx";
import { SettingTick } from "./setting-tick.tsx";

const scrubs = kept("shape.scrub", false);

interface Form {
  to: TextForm | ModelUse;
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
  { to: "look", ending: "glb", label: "3D model (GLB)", use: "To look at in Blender; not to rig on" },
  { to: "rig", ending: "rig.glb", label: "Body to rig on (GLB)", use: "For making clothes in Blender" },
  { to: "volumes", ending: "volumes.glb", label: "Rig with volumes (GLB)", use: "For fitted mesh; check the result" },
];

/** Whether a download has every slider that was moved. A card, for one, has no room for the eyebrows. */
function holdsEdits(draft: Draft, written: Shape): boolean {
  const positions = new Map(describeShape(written).params.map(({ id, slider }) => [id, slider]));
  return diffShapes(originalOf(draft), shapeOf(draft)).every(({ id, b }) => positions.get(id) === b);
}

function saveText(draft: Draft, to: TextForm, ending: string): void {
  const file = scrubs.value ? scrubShapeFile(fileOf(draft)) : fileOf(draft);
  const { text, written, remarks } = convertToText(file, to === "card" ? cardOptions() : { to }, standardAvatar());
  const name = downloadStemOf(draft) + (to === "wearable" ? wearableExtension(written) : `.${ending}`);
  download(name, text);
  if (holdsEdits(draft, written.shapes[0])) editor.markSaved(shapeOf(draft));
  const again = (): void => void attempt(() => saveText(draft, to, ending));
  tell(`Downloaded ${name}.`, remarks, to === "card" ? <CardChoices draft={draft} again={again} /> : undefined);
}

/** A download in each format. */
export function SaveMenu({ draft, character }: { draft: Draft; character: Character | undefined }): VNode {
  const menu = useRef<HTMLDivElement>(null);
  const save = async ({ to, ending }: Form): Promise<void> => {
    menu.current?.hidePopover();
    if (to !== "look" && to !== "rig" && to !== "volumes") return saveText(draft, to, ending);
    const { bytes, remarks, instructions } = await convertToModel(shapeOf(draft), character ?? standardAvatar(), to);
    const name = `${downloadStemOf(draft)}.${ending}`;
    download(name, bytes);
    tell(`Downloaded ${name}.`, [...remarks, ...instructions]);
  };
  return (
    <>
      <button type="button" class="primary" popovertarget="forms">
        <Download /> Download
      </button>
      <div ref={menu} id="forms" class="menu" popover="auto">
        <SettingTick
          setting={scrubs}
          title="Drops the position in the region, and the ids of textures, meshes and owners"
        >
          Leave out private details
        </SettingTick>
        {FORMS.map((form) => (
          <button key={form.to} type="button" class="quiet" onClick={() => attempt(() => save(form))}>
            {form.label} <span class="muted small">{form.use}</span>
          </button>
        ))}
      </div>
    </>
  );
}
