import { type Shape, standardAvatar } from "@gridlens/shape";
import { type Character, measureShape } from "@gridlens/shape/figure";
import { dressFigure } from "@gridlens/shape/figure/internal";
import { MonitorX } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { orbitKeys } from "../orbit-keys.ts";
import { Empty } from "../parts/states.tsx";
import { useScene } from "../use-scene.ts";
import { colorsOf } from "./colors.ts";
import { FigureScene, type Focus } from "./scene.ts";
import type { NamedOutfit } from "./wardrobe.ts";

interface Props {
  shape: Shape;
  other: Shape | null;
  /** Without it, the figures are mannequins. */
  character: Character | undefined;
  outfit: NamedOutfit;
  focus: Focus;
  /** Whether a ruler and the head units are drawn. */
  hasGuides: boolean;
}

/** The figure of a shape, to turn with the pointer or the arrow keys. */
export function FigurePane({ shape, other, character, outfit, focus, hasGuides }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useScene(canvas, FigureScene);
  const body = character ?? standardAvatar();
  const figure = useMemo(() => dressFigure(shape, body, outfit), [shape, body, outfit]);
  const second = useMemo(() => (other ? dressFigure(other, body, outfit) : undefined), [other, body, outfit]);

  useLayoutEffect(() => scene?.show([figure, second], colorsOf(outfit.models)), [scene, figure, second]);
  useLayoutEffect(
    () =>
      scene?.showGuides([shape, other].map((each) => (hasGuides && each ? measureShape(each, character) : undefined))),
    [scene, shape, other, character, hasGuides],
  );
  useLayoutEffect(() => scene?.frame(focus), [scene, focus]);

  if (scene === null) {
    return (
      <Empty icon={MonitorX} title="This browser shows no 3D">
        <p>WebGL is turned off. The sliders, the height and the downloads still work.</p>
      </Empty>
    );
  }
  return (
    <canvas
      ref={canvas}
      tabIndex={0}
      aria-label="The figure. The arrow keys turn it and bring it nearer."
      onKeyDown={orbitKeys(scene)}
    />
  );
}
