import { countOf } from "@gridlens/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Period } from "../../src/api.ts";
import { readableTime } from "../store/zone.ts";
import { setFilters } from "./filters.ts";

const boundOf = (time = ""): string | null => (time.endsWith("Z") ? readableTime(time) : time.replace("T", " "));

/** Entries by date. A click on a bar, or a drag across several, narrows the gallery to that time. */
export function Timeline({ periods, caption }: { periods: Period[]; caption: string }): VNode {
  const [pointed, setPointed] = useState<number | null>(null);
  const [anchor, setAnchor] = useState<number | null>(null);
  const tallest = Math.max(...periods.map(({ count }) => count));
  const describe = ({ label, count }: Period): string => `${label}: ${countOf(count, "entry", "entries")}`;
  const [from, to] = [Math.min(anchor ?? -1, pointed ?? -1), Math.max(anchor ?? -1, pointed ?? -1)];
  const hovered = periods[pointed ?? -1];

  const narrow = (first: number, last: number): void => {
    const span = periods.slice(first, last + 1);
    if (span.some(({ count }) => count > 0)) setFilters({ since: span[0]?.since, until: span.at(-1)?.until });
  };
  const indexAt = ({ currentTarget, clientX }: PointerEvent): number => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    return Math.max(0, Math.min(periods.length - 1, Math.floor(((clientX - left) / width) * periods.length)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const bars = [...(event.currentTarget as Element).querySelectorAll("button:enabled")] as HTMLElement[];
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) bars[bars.indexOf(event.target as HTMLElement) + step]?.focus();
  };
  const leave = (): void => {
    setPointed(null);
    setAnchor(null);
  };

  return (
    <div class="timeline">
      <div
        role="toolbar"
        aria-label="Timeline"
        onKeyDown={onKeyDown}
        onPointerMove={(event) => setPointed(indexAt(event))}
        onPointerLeave={leave}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(indexAt(event));
          setPointed(indexAt(event));
        }}
        onPointerUp={(event) => {
          if (anchor !== null) narrow(Math.min(anchor, indexAt(event)), Math.max(anchor, indexAt(event)));
          leave();
        }}
      >
        {periods.map((period, index) => (
          <button
            key={index}
            type="button"
            class={index === pointed || (from >= 0 && index >= from && index <= to) ? "marked" : undefined}
            aria-label={describe(period)}
            disabled={period.count === 0}
            tabIndex={index === 0 ? 0 : -1}
            onFocus={() => setPointed(index)}
            // A click that comes from the keyboard has no count. The pointer is handled above.
            onClick={({ detail }) => detail === 0 && narrow(index, index)}
          >
            {period.count > 0 && <span style={{ height: `${(100 * period.count) / tallest}%` }} />}
          </button>
        ))}
      </div>
      <p class="muted small">
        <span>{boundOf(periods[0]?.since)}</span>
        <span class="one-line">{hovered ? describe(hovered) : caption}</span>
        <span>{boundOf(periods.at(-1)?.until)}</span>
      </p>
    </div>
  );
}
