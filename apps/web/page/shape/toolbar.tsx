import { describeShape, newShapeFile, type Shape } from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import { FilePlus2, FolderOpen, Redo2, RotateCcw, Undo2, X } from "lucide-preact";
import type { VNode } from "preact";
import { FilesButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { openFiles } from "../shell/open-file.ts";
import { confirmLoss } from "../store/messages.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { Archetypes } from "./archetypes.tsx";
import { CopyCard } from "./copy-card.tsx";
import { type Draft, fingerprintOf, originalOf, shapeOf, titleOf } from "./draft.ts";
import { editor, hasUnsavedEdits, type Work } from "./editor.ts";
import { PasteCard } from "./paste-card.tsx";
import { SaveMenu } from "./save-menu.tsx";

/** Where a shape's sliders started. A new shape started from the default of whichever sex it has now. */
export function startOf(draft: Draft): Shape {
  const [original, shape] = [originalOf(draft), shapeOf(draft)];
  const isNew = draft.name === null && draft.file.unused === undefined;
  const start = isNew ? newShapeFile({ sex: describeShape(shape).sex ?? undefined }).shapes[0] : original;
  return { ...start, name: shape.name };
}

async function close(work: Work): Promise<void> {
  const question = {
    title: `Close ${titleOf(work.draft)}?`,
    text: "It has edits that you have not downloaded.",
    proceed: "Discard the edits",
  };
  if (!hasUnsavedEdits(work) || (await confirmLoss(question))) editor.close(work.id);
}

function OpenShapes({ work }: { work: Work }): VNode {
  const works = editor.works.value.toSorted((a, b) => a.id - b.id);
  const choices = works.map((each, at): Choice => {
    return [String(each.id), `${at + 1}. ${titleOf(each.draft)}${hasUnsavedEdits(each) ? " (edited)" : ""}`];
  });
  return (
    <div class="heading row grow">
      <h1 class={works.length > 1 ? "unseen" : "one-line"}>{titleOf(work.draft)}</h1>
      {works.length > 1 && (
        <Select
          bare
          label="Open shapes"
          value={String(work.id)}
          choices={choices}
          onChange={(id) => editor.show(Number(id))}
        />
      )}
      <IconButton quiet icon={X} label="Close this shape" onClick={() => close(work)} />
      <Archetypes label="Archetype" loaded={work.draft} onChoose={(index) => editor.chooseArchetype(index)} />
    </div>
  );
}

export function Toolbar({ work, character }: { work: Work; character: Character | undefined }): VNode {
  const { draft, future } = work;
  const [undo, redo] = [() => editor.undo(), () => editor.redo()];
  useShortcuts({ "Ctrl+z": undo, "Ctrl+y": redo, "Ctrl+Shift+z": redo });
  const start = startOf(draft);
  return (
    <div class="toolbar row">
      <OpenShapes work={work} />
      <IconButton icon={Undo2} label="Undo" keys="Ctrl+Z" disabled={!editor.canUndo()} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" keys="Ctrl+Y" disabled={future.length === 0} onClick={redo} />
      <button
        type="button"
        title="Puts every slider back to where it started"
        disabled={fingerprintOf(shapeOf(draft)) === fingerprintOf(start)}
        onClick={() => editor.change(() => start)}
      >
        <RotateCcw /> Reset
      </button>
      <PasteCard />
      <CopyCard />
      <button type="button" title="Starts another shape. This one stays open." onClick={() => editor.openNew()}>
        <FilePlus2 /> New
      </button>
      <FilesButton onFiles={(files) => openFiles(files, "shape")}>
        <FolderOpen /> Open
      </FilesButton>
      <SaveMenu draft={draft} character={character} />
    </div>
  );
}
