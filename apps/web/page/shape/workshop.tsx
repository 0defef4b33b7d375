import { describeShape, diffShapes, type ShapeInfo, type SliderTab, slidersIn, sliderTabs } from "@gridlens/shape";
import { measureShape } from "@gridlens/shape/figure";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Select } from "../parts/select.tsx";
import { Notice, Warnings } from "../parts/states.tsx";
import { kept } from "../store/kept.ts";
import { useScroll } from "../store/scroll.ts";
import { useTask } from "../use-task.ts";
import { capital } from "../wording.ts";
import { Basics } from "./basics.tsx";
import { droppedBody, fetchCharacter } from "./character.ts";
import { Compare } from "./compare.tsx";
import { originalOf, shapeOf } from "./draft.ts";
import { editor, type Work } from "./editor.ts";
import { FileWarnings } from "./file-warnings.tsx";
import { Sliders } from "./sliders.tsx";
import { focus, Stage } from "./stage.tsx";
import { Proportions } from "./stature.tsx";
import { Tabs } from "./tabs.tsx";
import { Toolbar } from "./toolbar.tsx";

const TABS = sliderTabs();
const HEAD = slidersIn(["head", "eyebrows"]);

const tabId = kept("shape.tab", "");

/** The tabs of the shape or the wearable, and of every other wearable that a whole avatar says something of. */
function tabsFor({ wearable, params }: ShapeInfo): SliderTab[] {
  const held = new Set(wearable ? [wearable] : ["shape", ...params.map((param) => param.wearable)]);
  return TABS.filter((tab) => held.has(tab.wearable));
}

function chooseTab(chosen: SliderTab | undefined): void {
  tabId.value = chosen?.id ?? "";
  focus.value = chosen?.sliders.some(({ id }) => HEAD.has(id)) ? "face" : "body";
}

/** The figure beside its sliders. */
export function Workshop({ work }: { work: Work }): VNode {
  const { draft } = work;
  const character = useTask(fetchCharacter, [droppedBody.value]);
  const [shape, original] = [shapeOf(draft), originalOf(draft)];
  const other = editor.other.value && originalOf(editor.other.value);
  const info = useMemo(() => describeShape(shape), [shape]);
  const tabs = tabsFor(info);
  const tab = tabs.find(({ id }) => id === tabId.value) ?? tabs[0];
  const isFirstTab = tab === tabs[0];
  const measures = useMemo(
    () => (isFirstTab && info.sex ? measureShape(shape, character.value) : null),
    [isFirstTab, shape, character.value],
  );
  const wearables = [...new Set(tabs.map(({ wearable }) => wearable))];
  const panel = useScroll(`shape ${work.id} ${tab?.id}`);
  return (
    <div class="view workshop">
      <Toolbar work={work} character={character.value} />
      <Stage shape={shape} sex={info.sex ?? "female"} other={other} character={character} />
      <div class="controls">
        {tab && (
          <div class="stack parts">
            {wearables.length > 1 && (
              <Select
                label="Wearable"
                value={tab.wearable}
                choices={wearables.map((wearable) => [wearable, capital(wearable)])}
                onChange={(wearable) => chooseTab(tabs.find((each) => each.wearable === wearable))}
              />
            )}
            <Tabs
              tabs={tabs.filter(({ wearable }) => wearable === tab.wearable)}
              current={tab}
              edited={new Set(diffShapes(original, shape).map((each) => each.tab))}
              onChoose={(id) => chooseTab(tabs.find((each) => each.id === id))}
            />
          </div>
        )}
        <div key={`${work.id} ${tab?.id}`} ref={panel} class="stack sliders" role="tabpanel" aria-labelledby={tab?.id}>
          <Warnings messages={info.warnings} />
          <FileWarnings file={draft.file} />
          {!info.sex && (
            <Notice tone="note">This is a {shape.wearable} wearable, so the figure has the default shape.</Notice>
          )}
          {isFirstTab && <Basics shape={shape} info={info} character={character.value} />}
          {tab && <Sliders tab={tab} sex={info.sex} shape={shape} original={original} other={other} />}
          {measures && <Proportions measures={measures} character={character.value} />}
        </div>
        {tab && <Compare shape={shape} tab={tab} />}
      </div>
    </div>
  );
}
