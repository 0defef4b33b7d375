import "./model.css";
import type { Drawing } from "@gridlens/model-upload/drawing/internal";
import { LEVEL_NAMES, PHYSICS, sum } from "@gridlens/model-upload/estimate/internal";
import { MonitorX } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { orbitKeys } from "../orbit-keys.ts";
import { Tick } from "../parts/choices.tsx";
import { Segments } from "../parts/segments.tsx";
import { Empty } from "../parts/states.tsx";
import { kept } from "../store/kept.ts";
import { useSize } from "../use-size.ts";
import { type Highlight, ModelScene, SCREEN_PIXELS } from "./scene.ts";

/** Without a graphics card, drawing a level with more triangles stalls the page, so it waits to be asked for. */
const HEAVY_TRIANGLES = 100_000;
const SIZES = [
  ["close", "Close up"],
  ["seen", "As it will be seen"],
] as const;

const size = kept("model.size", "close");
const showsPhysics = kept("model.physics", false);
const showsEdges = kept("model.edges", false);

interface Props {
  drawing: Drawing;
  /** What stands under the name of each level. */
  captions: ComponentChildren[];
  /** The distances at which Medium, Low and Lowest take over, in the drawing's own metres. */
  switches: number[];
  highlight?: Highlight | null;
}

function Toggle({ label, signal }: { label: string; signal: { value: boolean } }): VNode {
  const onChange = (isOn: boolean): void => {
    signal.value = isOn;
  };
  return (
    <Tick checked={signal.value} onChange={onChange}>
      {label}
    </Tick>
  );
}

function heavyLevels({ meshes }: Drawing): number[] {
  const trianglesAt = (level: number): number =>
    sum(
      meshes.flatMap(
        ({ levels, matrices }) => levels[level]?.map(({ indices }) => (indices.length / 3) * matrices.length) ?? [],
      ),
    );
  return [...LEVEL_NAMES.keys()].filter((level) => trianglesAt(level) > HEAVY_TRIANGLES);
}

function Levels({ drawing, captions, switches, highlight = null }: Props): VNode {
  const [stage, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const [scene, setScene] = useState<ModelScene | null>();
  const [skipped, setSkipped] = useState(() => heavyLevels(drawing));
  const { width, height } = useSize(stage);
  const hasPhysicsShape = drawing.meshes.some(({ levels }) => levels[PHYSICS]?.length);
  const isAsSeen = size.value === "seen";
  const [hasPhysics, hasEdges] = [showsPhysics.value, showsEdges.value];

  useLayoutEffect(() => {
    try {
      const panes = [...(stage.current?.querySelectorAll<HTMLElement>(".model-pane") ?? [])];
      const made = new ModelScene(canvas.current as HTMLCanvasElement, panes, drawing);
      setScene(made);
      return () => made.dispose();
    } catch {
      return setScene(null);
    }
  }, []);
  useLayoutEffect(() => {
    // High is drawn from where it gives way to Medium, so that the change can be judged.
    const distances = isAsSeen ? [switches[0] ?? 0, ...switches] : null;
    scene?.setLook({ highlight, hasPhysics, hasEdges, skipped, distances });
  }, [scene, highlight, hasPhysics, hasEdges, skipped, isAsSeen, switches.join()]);
  useLayoutEffect(() => scene?.draw(), [scene, width, height]);

  if (scene === null) {
    return (
      <Empty icon={MonitorX} title="This browser shows no 3D">
        <p>WebGL is turned off, so the model cannot be drawn.</p>
        {LEVEL_NAMES.map((name, level) => (
          <p key={name}>
            <b>{name}</b> {captions[level]}
          </p>
        ))}
      </Empty>
    );
  }
  return (
    <div class="model-viewer stack">
      <div class="row model-tools">
        <Segments
          label="Size of the levels"
          value={size.value}
          choices={SIZES}
          onChange={(value) => {
            size.value = value;
          }}
        />
        <Toggle label="Triangles" signal={showsEdges} />
        {hasPhysicsShape && <Toggle label="Physics shape" signal={showsPhysics} />}
        <span class="grow" />
        <button type="button" class="quiet" onClick={() => scene?.resetView()}>
          Reset the view
        </button>
      </div>
      <div ref={stage} class={isAsSeen ? "model-levels as-seen" : "model-levels"}>
        {LEVEL_NAMES.map((name, level) => (
          <figure key={name}>
            <div class="model-pane">
              {skipped.includes(level) && (
                <button type="button" onClick={() => setSkipped(skipped.filter((each) => each !== level))}>
                  Draw {name}, which may be slow
                </button>
              )}
            </div>
            <figcaption class="small">
              <b>{name}</b> {captions[level]}
            </figcaption>
          </figure>
        ))}
        <canvas
          ref={canvas}
          tabIndex={0}
          aria-label="The four levels of the model. The arrow keys turn them and bring them nearer."
          onKeyDown={orbitKeys(scene)}
        />
      </div>
      <p class="muted small">
        {isAsSeen
          ? `Each level is as large as it is when it takes over, on a screen ${SCREEN_PIXELS} pixels high. High is shown just before Medium replaces it.`
          : "Drag to turn it. After a click, the wheel zooms. Each face has a colour of its own."}
      </p>
    </div>
  );
}

/** The four levels of a mesh side by side, to turn with the pointer or the arrow keys. */
export function ModelViewer(props: Props): VNode {
  // Each drawing gets a canvas of its own, because one that has given up its context cannot draw again.
  return <Levels key={props.drawing} {...props} />;
}
