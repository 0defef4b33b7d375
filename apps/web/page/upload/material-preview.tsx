import { describeLoss, SLOT_LABELS } from "@gridlens/operations/upload/describe";
import type { MaterialFacts } from "@gridlens/upload/material/internal";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../parts/states.tsx";
import { useObjectUrl } from "../use-object-url.ts";
import { useScene } from "../use-scene.ts";
import { useTask } from "../use-task.ts";
import { capital, dimensions } from "../wording.ts";
import { type Bitmaps, bitmapOf, MaterialScene } from "./material-scene.ts";

function TextureFigure({
  texture: { slot, images, upload },
  png,
}: {
  texture: MaterialFacts["textures"][number];
  png: Blob;
}): VNode {
  return (
    <figure>
      <img class="checker" src={useObjectUrl(png)} alt="" />
      <figcaption class="small">
        <b>{capital(SLOT_LABELS[slot])}</b> {dimensions(upload, upload.components)}
        <p class="muted">From {images.join(" and ")}</p>
        {upload.loss && <p class="muted">{capital(describeLoss(upload.loss))}</p>}
      </figcaption>
    </figure>
  );
}

/** A material as the grid will have it. `textures` has a PNG for each slot, under the name `SLOT.png`. */
export function MaterialPreview({
  material,
  textures,
}: {
  material: MaterialFacts;
  textures: Map<string, Blob>;
}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useScene(canvas, MaterialScene);
  const shown = material.textures.flatMap((texture) => {
    const png = textures.get(`${texture.slot}.png`);
    return png ? { texture, png } : [];
  });
  const { value: bitmaps } = useTask<Bitmaps>(
    async () =>
      Object.fromEntries(await Promise.all(shown.map(async ({ texture, png }) => [texture.slot, await bitmapOf(png)]))),
    [material],
  );
  useEffect(() => bitmaps && scene?.show(material, bitmaps), [scene, bitmaps]);
  return (
    <>
      {scene === null ? (
        <Notice tone="note">This browser shows no 3D, since WebGL is turned off.</Notice>
      ) : (
        <canvas ref={canvas} class="sphere checker" role="img" aria-label="The material on a sphere" />
      )}
      <p class="muted">
        It has only what the viewer keeps, with its textures compressed. Drag to turn it. The light in Second Life will
        differ.
      </p>
      <div class="material-textures">
        {shown.map((each) => (
          <TextureFigure key={each.texture.slot} {...each} />
        ))}
      </div>
    </>
  );
}
