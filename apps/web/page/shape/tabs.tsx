import type { SliderTab } from "@gridlens/shape";
import type { VNode } from "preact";

interface Props {
  tabs: SliderTab[];
  current: SliderTab;
  /** The ids of the tabs in which a slider has moved. */
  edited: ReadonlySet<string | null>;
  onChoose(id: string): void;
}

/** The appearance editor's tabs. They are one stop of the Tab key, and the arrow keys move between them. */
export function Tabs({ tabs, current, edited, onChoose }: Props): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = tabs.indexOf(current);
    const index = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const next = index === undefined ? undefined : tabs.at(index % tabs.length);
    if (!next) return;
    event.preventDefault();
    onChoose(next.id);
    document.getElementById(next.id)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Parts" onKeyDown={onKeyDown}>
      {tabs.map(({ id, label }) => (
        <button
          key={id}
          id={id}
          type="button"
          role="tab"
          class={edited.has(id) ? "edited" : undefined}
          aria-selected={id === current.id}
          tabIndex={id === current.id ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
