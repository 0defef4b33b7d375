import { type Pixels, toRgba } from "@gridlens/decoder";
import { Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { useShortcuts } from "../use-shortcuts.ts";
import { useSize } from "../use-size.ts";

const STEP = Math.SQRT2;
const ZOOMS = { least: 1 / 32, most: 64 };
const PADDING = 32;

interface Props {
  /** What is drawn. */
  pixels: Pixels;
  /** The size at 100%, which a picture of fewer pixels is stretched to. */
  size: { width: number; height: number };
  label: string;
  /** The words for the pixel under the pointer. */
  describe(x: number, y: number): string;
}

/** A picture on a checkerboard, to zoom with buttons, keys or the wheel, and to drag about. */
export function ZoomPane({ pixels, size, label, describe }: Props): VNode {
  const [pane, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const room = useSize(pane);
  const [chosen, setChosen] = useState<number | null>(null);
  const [pointed, setPointed] = useState("");
  /** A point of the picture, in parts of its size, and where on the screen it must stay. */
  const pin = useRef<{ x: number; y: number; left: number; top: number } | null>(null);
  const fit = Math.min((room.width - PADDING) / size.width, (room.height - PADDING) / size.height, ZOOMS.most);
  const zoom = chosen ?? Math.max(0, fit);

  const partAt = (left: number, top: number): { x: number; y: number } => {
    const box = canvas.current?.getBoundingClientRect() ?? new DOMRect();
    return { x: (left - box.left) / box.width, y: (top - box.top) / box.height };
  };
  const zoomTo = (next: number, about?: MouseEvent): void => {
    const box = pane.current?.getBoundingClientRect() ?? new DOMRect();
    const [left, top] = [about?.clientX ?? box.left + box.width / 2, about?.clientY ?? box.top + box.height / 2];
    pin.current = { ...partAt(left, top), left, top };
    setChosen(Math.max(ZOOMS.least, Math.min(ZOOMS.most, next)));
  };
  const stepBy = (steps: number) => () => zoomTo(STEP ** (Math.round(Math.log(zoom) / Math.log(STEP)) + steps));
  useShortcuts({ "+": stepBy(1), "=": stepBy(1), "-": stepBy(-1), "0": () => setChosen(null), "1": () => zoomTo(1) });

  useLayoutEffect(() => {
    const { data, width, height } = toRgba(pixels);
    canvas.current?.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  }, [pixels]);
  useLayoutEffect(() => {
    const box = canvas.current?.getBoundingClientRect();
    if (!box || !pin.current) return;
    const { x, y, left, top } = pin.current;
    pane.current?.scrollBy(box.left + x * box.width - left, box.top + y * box.height - top);
    pin.current = null;
  }, [zoom]);

  return (
    <div class="zoom">
      <div
        ref={pane}
        class={chosen === null ? "pane" : "pane zoomed"}
        data-arrows
        onWheel={(event) => {
          // Where the page itself scrolls, the wheel is for that, and zooms only with Ctrl.
          const around = event.currentTarget.closest(".content, .view");
          if (!event.ctrlKey && around && around.scrollHeight > around.clientHeight + 1) return;
          event.preventDefault();
          zoomTo(zoom * STEP ** -Math.max(-1, Math.min(1, event.deltaY / 100)), event);
        }}
      >
        <canvas
          ref={canvas}
          class={zoom * size.width >= pixels.width * 2 ? "checker blocky" : "checker"}
          role="img"
          aria-label={label}
          width={pixels.width}
          height={pixels.height}
          style={{ width: `${size.width * zoom}px`, height: `${size.height * zoom}px` }}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerLeave={() => setPointed("")}
          onPointerMove={(event) => {
            if (event.buttons === 1 && event.pointerType === "mouse")
              pane.current?.scrollBy(-event.movementX, -event.movementY);
            const { x, y } = partAt(event.clientX, event.clientY);
            const inside = x >= 0 && x < 1 && y >= 0 && y < 1;
            setPointed(inside ? describe(Math.floor(x * pixels.width), Math.floor(y * pixels.height)) : "");
          }}
        />
      </div>
      <div class="row zoom-bar">
        <code class="grow one-line muted">{pointed}</code>
        <IconButton quiet icon={Minus} label="Zoom out" keys="−" onClick={stepBy(-1)} />
        <output aria-label="Zoom">{Math.round(zoom * 100)}%</output>
        <IconButton quiet icon={Plus} label="Zoom in" keys="+" onClick={stepBy(1)} />
        <button type="button" class="quiet" title="Fit the window (0)" onClick={() => setChosen(null)}>
          Fit
        </button>
        <button type="button" class="quiet" title="Actual size (1)" onClick={() => zoomTo(1)}>
          1:1
        </button>
      </div>
    </div>
  );
}
