// Style cards come and go by the clipboard, as they do between a blog, a notecard and the viewer.
import { countOf, describeError } from "@gridlens/core";
import {
  describeShape,
  listUnmerged,
  mergeShapes,
  readShapeFile,
  type Shape,
  type ShapeFile,
  sliderTabs,
  writeShapeFile,
} from "@gridlens/shape";
import { ClipboardCopy, ClipboardPaste } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Message, Notice, Warnings } from "../parts/states.tsx";
import { attempt } from "./attempt.ts";
import { type Draft, editor, fileOf } from "./editor.ts";

const EVERYTHING = { take: ["all"] };

/** The warnings of a file, with the lines that a card did not use folded away, as a blog post has many. */
export function FileWarnings({ file }: { file: ShapeFile }): VNode {
  const lines = file.unused?.filter(({ doubt }) => doubt === null) ?? [];
  const doubts = file.unused?.flatMap(({ line, doubt }) => (doubt ? `line ${line} is left out: ${doubt}` : []));
  return (
    <>
      <Warnings messages={doubts?.slice(0, 20) ?? file.warnings} />
      {lines.length > 0 && (
        <details class="unused">
          <summary>{countOf(lines.length, "line is", "lines are")} not used</summary>
          <pre>{lines.map(({ line, text }) => `${line}: ${text}`).join("\n")}</pre>
        </details>
      )}
    </>
  );
}

/** The sliders of a card as they were read, in the order of the editor. */
function Understood({ shape }: { shape: Shape }): VNode {
  const { params, sex } = describeShape(shape);
  const order = sliderTabs().flatMap(({ sliders }) => sliders.map(({ id }) => id));
  const settings = params
    .toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
    .map(({ id, name, label, slider }) => (name === "male" ? `Sex ${sex}` : `${label ?? id} ${slider}`));
  return (
    <Notice tone="good">
      Found {countOf(shape.params.length, "setting")}.
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <p class="understood small" tabIndex={0}>
        {settings.join(", ")}
      </p>
    </Notice>
  );
}

function read(text: string): ShapeFile | string | null {
  try {
    return text.trim() === "" ? null : readShapeFile(text);
  } catch (error) {
    return describeError(error).message;
  }
}

/** Takes a card, by its button or by a paste anywhere in the view, and shows what was read before anything changes. */
export function PasteCard({ onApplied }: { onApplied?(remarks: string[]): void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [text, setText] = useState("");
  const result = useMemo(() => read(text), [text]);
  const file = typeof result === "string" ? null : result;
  const open = (pasted: string): void => {
    setText(pasted);
    dialog.current?.showModal();
  };
  useLayoutEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const pasted = event.clipboardData?.getData("text/plain");
      if (
        !pasted ||
        (event.target instanceof Element && event.target.closest("input:not([type=range], [type=radio]), textarea"))
      )
        return;
      event.preventDefault();
      open(pasted);
    };
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, []);

  const use = (action: (card: ShapeFile) => void) => () => {
    dialog.current?.close();
    if (file) attempt(() => action(file));
  };
  const apply = ({ shapes: [card] }: ShapeFile): void => {
    let remarks: string[] = [];
    editor.change((base) => {
      remarks = listUnmerged(base, card, EVERYTHING);
      return mergeShapes(base, card, EVERYTHING);
    });
    onApplied?.(remarks);
  };
  return (
    <>
      <button type="button" onClick={() => open("")}>
        <ClipboardPaste /> Paste a card
      </button>
      <dialog ref={dialog} class="paste-card" aria-label="Paste a style card">
        <div class="stack">
          <label for="card-text">Paste the slider numbers from a notecard or a web page.</label>
          <textarea
            id="card-text"
            rows={10}
            placeholder={"Head Size 55\nHead Stretch: 20"}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          {typeof result === "string" && (
            <Notice tone="warning">
              <Message text={result} />
            </Notice>
          )}
          {file && <Understood shape={file.shapes[0]} />}
          {file && <FileWarnings file={file} />}
          <div class="row">
            {onApplied && (
              <button type="button" class="primary" disabled={!file} onClick={use(apply)}>
                Apply to this shape
              </button>
            )}
            <button
              type="button"
              class={onApplied ? undefined : "primary"}
              disabled={!file}
              onClick={use((card) => editor.start("style-card.txt", card))}
            >
              Open as a new shape
            </button>
            <button type="button" class="quiet" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
          </div>
        </div>
      </dialog>
    </>
  );
}

/** A page that is served over plain HTTP to another computer has no `navigator.clipboard`. */
async function copy(text: string): Promise<void> {
  const put = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", put);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", put);
  if (!isCopied) await navigator.clipboard.writeText(text);
}

export function CopyCard({ draft, onCopied }: { draft: Draft; onCopied(): void }): VNode {
  const copyCard = async (): Promise<void> => {
    await copy(writeShapeFile(fileOf(draft), { to: "card" }));
    onCopied();
  };
  return (
    <button type="button" onClick={() => attempt(copyCard)}>
      <ClipboardCopy /> Copy as a card
    </button>
  );
}
