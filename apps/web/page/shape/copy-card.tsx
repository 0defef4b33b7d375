import { convertToText } from "@gridlens/operations/shape/conversion";
import { type CardLanguage, standardAvatar, type WriteShapeOptions } from "@gridlens/shape";
import { CARD_LANGUAGES, languageName } from "@gridlens/shape/internal";
import { ClipboardCopy } from "lucide-preact";
import type { VNode } from "preact";
import { Select } from "../parts/select.tsx";
import { kept } from "../store/kept.ts";
import { type Draft, fileOf, shapeOf } from "./draft.ts";
import { editor } from "./editor.ts";
import { attempt, tell } from "./report.tsx";
import { SettingTick } from "./setting-tick.tsx";

const takesAll = kept("shape.card.all", false);
const language = kept<CardLanguage>("shape.card.language", "en");

/** How a card is written, for the clipboard and for a download. */
export function cardOptions(): WriteShapeOptions {
  return { to: "card", language: language.value, only: takesAll.value ? ["all"] : undefined };
}

/** The choices about a card, shown once one was made. `again` makes it anew. */
export function CardChoices({ draft, again }: { draft: Draft; again(): void }): VNode {
  const { wearable, params } = shapeOf(draft);
  const isOfOthers = ({ id }: { id: number }): boolean => {
    const param = standardAvatar().params.get(id);
    return Boolean(param?.tab) && param?.wearable !== "shape";
  };
  return (
    <div class="row card-choices">
      <Select
        bare
        label="Language of the card"
        value={language.value}
        choices={CARD_LANGUAGES.map((code) => [code, languageName(code)])}
        onChange={(code) => {
          language.value = code as CardLanguage;
          again();
        }}
      />
      {wearable === null && draft.file.format !== "card" && params.some(isOfOthers) && (
        <SettingTick setting={takesAll} onChange={again}>
          With eyebrows, shoes and the rest
        </SettingTick>
      )}
    </div>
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

function copyCard(): void {
  const draft = editor.current.value?.draft;
  if (!draft) return;
  void attempt(async () => {
    const { text, remarks } = convertToText(fileOf(draft), cardOptions(), standardAvatar());
    await copy(text);
    tell(
      "Copied. Paste the card into a notecard or a message.",
      remarks,
      <CardChoices draft={draft} again={copyCard} />,
    );
  });
}

export function CopyCard(): VNode {
  return (
    <button type="button" onClick={copyCard}>
      <ClipboardCopy /> Copy as a card
    </button>
  );
}
