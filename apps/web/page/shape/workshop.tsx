import {
  computeHeight,
  describeShape,
  diffShapes,
  parseEdit,
  type SliderTab,
  setSliders,
  slidersIn,
  sliderTabs,
} from "@gridlens/shape";
import { measureShape } from "@gridlens/shape/figure";
import { FolderOpen, Redo2, RotateCcw, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { FileButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { lazy } from "../parts/lazy.tsx";
import { Segments } from "../parts/segments.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Boundary, Message, Notice, Warnings } from "../parts/states.tsx";
import { openFile } from "../shell/open-file.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { useTask } from "../use-task.ts";
import { capital, sentence } from "../wording.ts";
import { Archetypes } from "./archetypes.tsx";
import { CopyCard, FileWarnings, PasteCard } from "./cards.tsx";
import { fetchCharacter } from "./character.ts";
import { Compare } from "./compare.tsx";
import { type Draft, editor, originalOf, shapeOf } from "./editor.ts";
import { SaveMenu } from "./save-menu.tsx";
import type { Focus } from "./scene.ts";
import { Sliders } from "./sliders.tsx";
import { type OnFit, Proportions, Stature, StatureField } from "./stature.tsx";
import { Tabs } from "./tabs.tsx";

const FigurePane = lazy(async () => (await import("./figure-pane.tsx")).FigurePane);

const TABS = sliderTabs();
const HEAD = slidersIn(["head"]);
const choicesOf = (values: Iterable<string>): Choice[] => [...values].map((value) => [value, capital(value)]);

/** The tabs of the shape or the wearable, and of every other wearable that a whole avatar says something of. */
function tabsFor({ wearable, params }: ReturnType<typeof describeShape>): SliderTab[] {
  const held = new Set(wearable ? [wearable] : ["shape", ...params.map((param) => param.wearable)]);
  return TABS.filter((tab) => held.has(tab.wearable));
}

function Steps({ draft }: { draft: Draft }): VNode {
  const { past, future } = editor.history.value;
  const [undo, redo] = [() => editor.undo(), () => editor.redo()];
  useShortcuts({ "Ctrl+z": undo, "Ctrl+y": redo, "Ctrl+Shift+z": redo });
  return (
    <>
      <IconButton icon={Undo2} label="Undo" keys="Ctrl+Z" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" keys="Ctrl+Y" disabled={future.length === 0} onClick={redo} />
      <button
        type="button"
        title="Back to the shape as it was opened"
        disabled={shapeOf(draft) === originalOf(draft)}
        onClick={() => editor.change(() => originalOf(draft))}
      >
        <RotateCcw /> Reset
      </button>
    </>
  );
}

/** The figure beside its sliders. */
export function Workshop({ draft }: { draft: Draft }): VNode {
  const [tabId, setTabId] = useState("");
  const [focus, setFocus] = useState<Focus>("body");
  const [hasGuides, setGuides] = useState(false);
  const [outcome, setOutcome] = useState<{ draft: Draft | null; done: string; warnings: string[] } | null>(null);
  /** Says what an action did, until the shape next changes. */
  const tell = (done: string, warnings: string[] = []): void =>
    setOutcome({ draft: editor.history.value.draft, done, warnings });
  const onFit: OnFit = ({ reached, missed }) => tell(reached.map(sentence).join(" "), missed);
  const character = useTask(fetchCharacter, []);
  const [shape, original] = [shapeOf(draft), originalOf(draft)];
  const other = editor.other.value && originalOf(editor.other.value);
  const info = useMemo(() => describeShape(shape), [shape]);
  const tabs = tabsFor(info);
  const tab = tabs.find(({ id }) => id === tabId) ?? tabs[0];
  const showsBasics = info.sex !== null && tab === tabs[0];
  const measures = useMemo(
    () => (showsBasics ? measureShape(shape, character.value) : null),
    [showsBasics, shape, character.value],
  );
  const wearables = new Set(tabs.map(({ wearable }) => wearable));

  const choose = (id: string): void => {
    setTabId(id);
    setFocus(tabs.find((each) => each.id === id)?.sliders.some((slider) => HEAD.has(slider.id)) ? "face" : "body");
  };
  return (
    <div class="view workshop">
      <div class="toolbar row">
        <div class="heading row grow">
          <h1 class="one-line" title={shape.name ?? undefined}>
            {draft.name}
          </h1>
          <Archetypes label="Archetype" loaded={draft} onChoose={(index) => editor.chooseArchetype(index)} />
        </div>
        <Steps draft={draft} />
        <PasteCard onApplied={(remarks) => tell("The card is applied. Undo takes it back.", remarks)} />
        <CopyCard draft={draft} onCopied={() => tell("Copied. Paste the card into a notecard or a message.")} />
        <FileButton onFile={(file) => openFile(file, "shape")}>
          <FolderOpen /> Open
        </FileButton>
        <SaveMenu
          draft={draft}
          character={character.value}
          onSaved={(name, remarks) =>
            tell([`Downloaded ${name}.`, ...remarks.map(({ message }) => sentence(message))].join(" "))
          }
        />
      </div>
      <div class="figure">
        <Boundary>
          {!character.pending && (
            <FigurePane shape={shape} other={other} character={character.value} focus={focus} hasGuides={hasGuides} />
          )}
        </Boundary>
        {info.height && <Stature height={info.height} other={other && computeHeight(other)} />}
        <Segments
          label="Camera"
          value={focus}
          choices={choicesOf(["body", "face"])}
          onChange={(next) => setFocus(next as Focus)}
        />
        <label class="guides row small">
          <input type="checkbox" checked={hasGuides} onChange={() => setGuides(!hasGuides)} /> Ruler and heads
        </label>
        {!character.pending && !character.value && (
          <p class="mannequin muted small">
            <Message
              text={`a mannequin${character.error ? `: ${character.error.message}` : ""}. For the real body and face, drop the \`character\` folder from where your viewer is installed`}
            />
          </p>
        )}
      </div>
      <div class="controls">
        {tab && (
          <div class="stack parts">
            {wearables.size > 1 && (
              <Select
                label="Wearable"
                value={tab.wearable}
                choices={choicesOf(wearables)}
                onChange={(wearable) => choose(tabs.find((each) => each.wearable === wearable)?.id ?? "")}
              />
            )}
            <Tabs
              tabs={tabs.filter(({ wearable }) => wearable === tab.wearable)}
              current={tab}
              edited={new Set(diffShapes(original, shape).map((each) => each.tab))}
              onChoose={choose}
            />
          </div>
        )}
        <div key={tab?.id} class="stack sliders" role="tabpanel" aria-labelledby={tab?.id}>
          {outcome?.draft === draft && outcome.done && <Notice tone="good">{outcome.done}</Notice>}
          <Warnings messages={[...(outcome?.draft === draft ? outcome.warnings : []), ...info.warnings]} />
          <FileWarnings file={draft.file} />
          {!info.sex && (
            <Notice tone="note">This is a {shape.wearable} wearable, so the figure has the default shape.</Notice>
          )}
          {info.sex && tab === tabs[0] && (
            <div class="row basics">
              <Segments
                label="Sex"
                value={info.sex}
                choices={choicesOf(["female", "male"])}
                onChange={(sex) => editor.change((each) => setSliders(each, [parseEdit(`sex=${sex}`)]))}
              />
              <StatureField character={character.value} onFit={onFit} />
            </div>
          )}
          {tab && <Sliders tab={tab} sex={info.sex} shape={shape} original={original} other={other} />}
          {measures && <Proportions measures={measures} character={character.value} onFit={onFit} />}
        </div>
        {tab && <Compare shape={shape} tab={tab} />}
      </div>
    </div>
  );
}
