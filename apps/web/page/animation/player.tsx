import "./player.css";
import {
  type Animation,
  findJoint,
  PELVIS,
  type Pose,
  playedPriority,
  poseSampler,
  readAnimation,
  timeAfter,
  type Vector,
} from "@gridlens/animation/internal";
import { countOf, describeError } from "@gridlens/core";
import { jointsByPriority } from "@gridlens/operations/upload/describe";
import { newShapeFile } from "@gridlens/shape";
import { buildFigure } from "@gridlens/shape/figure";
import { poseFigure } from "@gridlens/shape/figure/internal";
import { Pause, Play } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Tick } from "../parts/choices.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { droppedBody, fetchCharacter } from "../shape/character.ts";
import { shapeOf, titleOf } from "../shape/draft.ts";
import { editor } from "../shape/editor.ts";
import { FigureScene } from "../shape/scene.ts";
import { useScene } from "../use-scene.ts";
import { useTask } from "../use-task.ts";

/** A figure that goes further than this, in metres, would leave the picture. */
const NEAR = 1;

function travelsFar({ tracks }: Animation): boolean {
  const pelvis = tracks.find(({ name }) => findJoint(name)?.name === PELVIS);
  return pelvis?.positions.some(({ value: [x, y] }) => Math.hypot(x, y) > NEAR) ?? false;
}

/** With `staysInPlace` the pelvis only rises and falls. */
function forFigure(pose: Pose, staysInPlace: boolean): Parameters<typeof poseFigure>[1] {
  return new Map(
    [...pose].map(([name, { rotation, position }]) => {
      const place: Vector | null = position && staysInPlace && name === PELVIS ? [0, 0, position[2]] : position;
      return [name, { rotation: rotation ?? undefined, position: place ?? undefined }];
    }),
  );
}

function Joints({ animation }: { animation: Animation }): VNode {
  const moved = animation.tracks.flatMap((track) => {
    const joint = findJoint(track.name)?.name;
    return joint ? { joint, priority: playedPriority(animation, track) } : [];
  });
  return (
    <details open={moved.length <= 30}>
      <summary>It moves {countOf(moved.length, "joint")}</summary>
      {jointsByPriority({ moved }).map(([priority, joints]) => (
        <p key={priority}>
          <b>At priority {priority}:</b> {joints.join(", ")}
        </p>
      ))}
    </details>
  );
}

function Player({ animation }: { animation: Animation }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useScene(canvas, FigureScene);
  const draft = editor.current.value?.draft;
  const { value: character } = useTask(fetchCharacter, [droppedBody.value]);
  const figure = useMemo(
    () => buildFigure(draft ? shapeOf(draft) : newShapeFile().shapes[0], character),
    [draft, character],
  );
  const poseAt = useMemo(() => poseSampler(animation), [animation]);
  const duration = Math.max(0, animation.duration);
  const [time, setTime] = useState(0);
  const isFar = useMemo(() => travelsFar(animation), [animation]);
  const [stays, setStays] = useState(true);
  const [repeats, setRepeats] = useState(true);
  const [isPlaying, setPlaying] = useState(duration > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches);

  const show = (at: number): void => {
    scene?.show([poseFigure(figure, forFigure(poseAt(at), isFar && stays))]);
    setTime(at);
  };
  useEffect(() => {
    show(Math.min(time, duration));
    if (!isPlaying) return;
    // One that does not loop by itself is repeated from its start.
    const played = { ...animation, ...(animation.loop ? {} : { loopIn: 0, loopOut: duration }), loop: repeats };
    const start = performance.now() - 1000 * (time < duration ? time : 0);
    let frame = 0;
    const step = (): void => {
      const elapsed = (performance.now() - start) / 1000;
      show(timeAfter(played, elapsed));
      if (repeats || elapsed < duration) frame = requestAnimationFrame(step);
      else setPlaying(false);
    };
    step();
    return () => cancelAnimationFrame(frame);
  }, [scene, figure, animation, isPlaying, repeats, stays]);

  // The playing stops first, or its next frame would move the scrubber back.
  const scrub = (at: number): void => {
    setPlaying(false);
    requestAnimationFrame(() => show(at));
    show(at);
  };
  return (
    <div class="stack animation-player">
      {scene === null ? (
        <Notice tone="note">This browser shows no 3D, since WebGL is turned off.</Notice>
      ) : (
        <canvas ref={canvas} role="img" aria-label="The animation on a figure" />
      )}
      <div class="row">
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? "Pause" : "Play"}
          onClick={() => setPlaying(!isPlaying && duration > 0)}
        />
        <input
          type="range"
          aria-label="Time"
          min={0}
          max={duration}
          step="any"
          value={time}
          onInput={(event) => scrub(Number(event.currentTarget.value))}
        />
        <span class="time">
          {time.toFixed(2)} of {duration.toFixed(2)} s
        </span>
        <Tick checked={repeats} onChange={setRepeats}>
          Repeat
        </Tick>
        {isFar && (
          <Tick checked={stays} onChange={setStays}>
            Keep it on the spot
          </Tick>
        )}
      </div>
      <Joints animation={animation} />
      <p class="muted">
        It plays on {draft ? `the shape ${titleOf(draft)}` : "the default shape, or on one that you open under Shape"}.
        Joints that it leaves alone stay in the T pose here, and follow other animations in Second Life. Easing, hand
        poses and expressions are left out
        {animation.constraints.length > 0 &&
          `, as ${animation.constraints.length > 1 ? "are" : "is"} its ${countOf(animation.constraints.length, "constraint")}`}
        .
      </p>
    </div>
  );
}

/** Plays a `.anim` file on the figure of the open shape. */
export function AnimationPlayer({ bytes }: { bytes: Uint8Array }): VNode {
  const read = useMemo(() => {
    try {
      return readAnimation(bytes);
    } catch (error) {
      return describeError(error);
    }
  }, [bytes]);
  if ("tracks" in read) return <Player animation={read} />;
  return (
    <Notice tone="warning">
      <Message text={`it cannot be played: ${read.message}`} />
    </Notice>
  );
}
