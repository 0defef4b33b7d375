// Style cards come and go by the clipboard, as they do between a blog, a notecard and the viewer.
import { countOf, describeError } from "@gridlens/core";
import { takeSliders } from "@gridlens/operations/shape/merging";
import {
  describeShape,
  newShapeFile,
  readShapeFile,
  type Shape,
  type ShapeFile,
  sliderTabs,
  standardAvatar,
} from "@gridlens/shape";
import { ClipboardPaste } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Message, Notice } from "../parts/states.tsx";
import { kept } from "../store/kept.ts";
import { editor } from "./editor.ts";
import { FileWarnings } from "./file-warnings.tsx";
import { attempt, tell } from "./report.tsx";
import { takeFrom } from "./take.ts";

/** The text in the dialogue. It is still there after Esc, since it may have been typed by hand. */
const typed = kept("shape.card.text", "");

/** Makes a whole shape of a card, so that a download does not leave the other sliders to whatever is worn. */
function openAsNew(file: ShapeFile): void {
  const [card] = file.shapes;
  const made = newShapeFile({ sex: describeShape(card).sex ?? undefined, name: card.name ?? undefined });
  const { shape, remarks } = takeSliders(
    { ...made.shapes[0], wearable: null },
    card,
    { take: ["all"] },
    standardAvatar(),
  );
  editor.start(null, { ...made, shapes: [shape], unused: file.unused ?? [], warnings: file.warnings });
  const given = new Set(card.params.map(({ id }) => id));
  const missing = made.shapes[0].params.filter(({ id }) => !given.has(id)).length;
  if (missing > 0)
    tell(
      `${countOf(missing, "slider")} that the card does not give ${missing === 1 ? "is" : "are"} at the default.`,
      remarks,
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
export function PasteCard(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [text, hasShape] = [typed.value, editor.current.value !== undefined];
  const result = useMemo(() => read(text), [text]);
  const file = typeof result === "string" ? null : result;
  const open = (pasted: string): void => {
    typed.value = pasted;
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
    void attempt(() => {
      if (file) action(file);
      typed.value = "";
    });
  };
  const apply = ({ shapes: [card] }: ShapeFile): void =>
    takeFrom(card, { take: ["all"] }, "The card is applied. Undo takes it back.");
  return (
    <>
      <button type="button" onClick={() => open(text)}>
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
            onInput={(event) => (typed.value = event.currentTarget.value)}
          />
          {typeof result === "string" && (
            <Notice tone="warning">
              <Message text={result} />
            </Notice>
          )}
          {file && <Understood shape={file.shapes[0]} />}
          {file && <FileWarnings file={file} />}
          <div class="row">
            {hasShape && (
              <button type="button" class="primary" disabled={!file} onClick={use(apply)}>
                Apply to this shape
              </button>
            )}
            <button type="button" class={hasShape ? undefined : "primary"} disabled={!file} onClick={use(openAsNew)}>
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
