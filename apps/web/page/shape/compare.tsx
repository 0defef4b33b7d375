import { countOf, describeError } from "@gridlens/core";
import { diffShapes, type Shape, type SliderDifference, type SliderTab } from "@gridlens/shape";
import { isReadInFull } from "@gridlens/shape/internal";
import { GitCompareArrows, X } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { FileButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { openFile } from "../shell/open-file.ts";
import { kept } from "../store/kept.ts";
import { offerUndo } from "../store/messages.ts";
import { Archetypes } from "./archetypes.tsx";
import { type Loaded, originalOf, titleOf } from "./draft.ts";
import { editor } from "./editor.ts";
import { FileWarnings } from "./file-warnings.tsx";
import { attempt } from "./report.tsx";
import { takeFrom } from "./take.ts";

const blend = kept("shape.blend", "1");

const BLENDS: Choice[] = [
  ["1", "in full"],
  ["0.75", "by 75%"],
  ["0.5", "by 50%"],
  ["0.25", "by 25%"],
];

function Differences({ shape, other, isWhole }: { shape: Shape; other: Shape; isWhole: boolean }): VNode {
  const [open, setOpen] = useState(false);
  let differences: SliderDifference[];
  try {
    differences = diffShapes(shape, other);
  } catch (error) {
    return <p class="muted">Nothing to compare: {describeError(error).message}.</p>;
  }
  if (differences.length === 0)
    return <p class="muted">{isWhole ? "No slider differs." : "The sliders that were understood are the same."}</p>;
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{countOf(differences.length, "slider differs", "sliders differ")}</summary>
      <div class="differences">
        <table>
          <thead>
            <tr>
              <th>Slider</th>
              <th class="number">This shape</th>
              <th class="number">Second</th>
            </tr>
          </thead>
          <tbody>
            {(open ? differences : []).map(({ id, label, a, b }) => (
              <tr key={id}>
                <td>{label}</td>
                <td class="number">{a}</td>
                <td class="number">{b}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}

/** The second shape: how it differs, and buttons that take parts of it. */
export function Compare({ shape, tab }: { shape: Shape; tab: SliderTab }): VNode {
  const loaded = editor.other.value;
  const setOther = (next: Loaded | null): void => {
    editor.other.value = next;
  };
  if (!loaded) {
    return (
      <section class="compare row" aria-label="Second shape" data-other-shape>
        <FileButton onFile={(file) => openFile(file, "other-shape")}>
          <GitCompareArrows /> Add a second shape
        </FileButton>
        <span class="muted small">to compare with, or to take the head from</span>
      </section>
    );
  }
  const other = originalOf(loaded);
  const groups = tab.wearable === "shape" ? ["head", "body"] : [];
  const take = (group: string) => () =>
    attempt(() => takeFrom(other, { take: [group], blend: blend.value === "1" ? undefined : Number(blend.value) }));
  const remove = (): void => {
    setOther(null);
    offerUndo(`Removed the second shape, ${titleOf(loaded)}.`, () => setOther(loaded));
  };
  const files = [loaded.file, editor.current.value?.draft.file];
  return (
    <section class="compare stack" aria-label="Second shape" data-other-shape>
      <div class="row second">
        <h2 class="one-line grow">{titleOf(loaded)}</h2>
        <Archetypes
          label="Archetype of the second shape"
          loaded={loaded}
          onChoose={(index) => setOther({ ...loaded, index })}
        />
        <IconButton quiet icon={X} label="Remove the second shape" onClick={remove} />
      </div>
      <div class="row">
        {groups.map((group) => (
          <button key={group} type="button" onClick={take(group)}>
            Take its {group}
          </button>
        ))}
        <button type="button" onClick={take(tab.id)}>
          Take this tab
        </button>
        <Select
          bare
          label="How far to go"
          value={blend.value}
          choices={BLENDS}
          onChange={(next) => (blend.value = next)}
        />
      </div>
      <FileWarnings file={loaded.file} />
      <Differences shape={shape} other={other} isWhole={files.every((file) => !file || isReadInFull(file))} />
    </section>
  );
}
