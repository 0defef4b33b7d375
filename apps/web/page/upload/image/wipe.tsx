import type { Pixels } from "@gridlens/decoder";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { PixelCanvas } from "./pixel-canvas.tsx";

interface Props {
  /** What is shown left of the line. Without it there is no line. */
  left: Pixels | null;
  alpha: boolean;
  captions: [left: string, right: string];
  /** A `ZoomPane`, whose picture shows right of the line. */
  children: ComponentChildren;
}

/** Keeps `over` exactly on the picture of a zoom pane, and `frame` on the part of the pane that can be seen. */
function follow(pane: HTMLElement, frame: HTMLElement): () => void {
  const [picture, over] = [pane, frame].map((each) => each.querySelector("canvas") as HTMLCanvasElement);
  if (!picture || !over) return () => {};
  const place = (): void => {
    const [outer, { left, top, width, height }] = [pane.getBoundingClientRect(), picture.getBoundingClientRect()];
    Object.assign(frame.style, { width: `${pane.clientWidth}px`, height: `${pane.clientHeight}px` });
    const box = { left: left - outer.left, top: top - outer.top, width, height };
    for (const [side, length] of Object.entries(box)) over.style.setProperty(side, `${length}px`);
    over.classList.toggle("blocky", width >= 2 * over.width);
  };
  const sizes = new ResizeObserver(place);
  for (const each of [pane, picture]) sizes.observe(each);
  pane.addEventListener("scroll", place);
  return () => {
    sizes.disconnect();
    pane.removeEventListener("scroll", place);
  };
}

/** Two pictures in one place, parted by a line that stays in the window however they are zoomed and dragged. */
export function Wipe({ left, alpha, captions, children }: Props): VNode {
  const [holder, frame] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [position, setPosition] = useState(50);
  useLayoutEffect(() => {
    const pane = holder.current?.querySelector<HTMLElement>(".pane");
    return pane && frame.current ? follow(pane, frame.current) : undefined;
  }, [left]);
  const drag = ({ clientX, buttons }: PointerEvent): void => {
    const box = frame.current?.getBoundingClientRect();
    if (box && buttons === 1) setPosition(Math.max(0, Math.min(100, (100 * (clientX - box.left)) / box.width)));
  };
  return (
    <div ref={holder} class="wipe">
      {children}
      {left && (
        <div ref={frame} class="wipe-frame">
          <div class="wipe-left" style={{ width: `${position}%` }}>
            <PixelCanvas class="checker" pixels={left} alpha={alpha} label={captions[0]} />
          </div>
          <span class="badge">{captions[0]}</span>
          <span class="badge right">{captions[1]}</span>
          <input
            class="unseen"
            type="range"
            aria-label="Wipe"
            value={position}
            onInput={({ currentTarget }) => setPosition(currentTarget.valueAsNumber)}
          />
          <div
            class="wipe-line"
            style={{ left: `${position}%` }}
            onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
            onPointerMove={drag}
          />
        </div>
      )}
    </div>
  );
}
