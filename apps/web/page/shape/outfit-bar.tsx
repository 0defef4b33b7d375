import { countOf } from "@gridlens/core";
import { type Sex, standardAvatar } from "@gridlens/shape";
import { defeatedSliders, disputedJoints, offsetsOf } from "@gridlens/shape/figure/internal";
import { LoaderCircle, Shirt, X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { FilesButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { sentence } from "../wording.ts";
import { colorsOf } from "./colors.ts";
import { wearChosen } from "./drops.ts";
import { SettingTick } from "./setting-tick.tsx";
import { hidesBody, models, outfit, reading, takeOff, usesOffsets, wornPaths } from "./wardrobe.ts";

/** What the joint offsets of the outfit do, in sentences. */
function describeOffsets(sex: Sex): string[] {
  const [avatar, offsets] = [standardAvatar(), offsetsOf({ ...outfit.value, jointOffsets: true })];
  if (offsets.size === 0) return [];
  const count = countOf(offsets.size, "joint");
  if (!usesOffsets.value) return [`This moves ${count}, but only if it is uploaded with "Include joint positions".`];
  const labels = defeatedSliders(offsets, avatar, sex).map((id) => avatar.params.get(id)?.label);
  const disputed = disputedJoints(models.value).length;
  return [
    labels.length > 0
      ? `The offsets of ${count} defeat these sliders, wholly or in part: ${labels.join(", ")}.`
      : `The offsets of ${count} defeat no slider.`,
    ...(disputed > 0
      ? [
          `The models disagree on ${countOf(disputed, "joint")}. The last one counts here, and a viewer may take another.`,
        ]
      : []),
  ];
}

/** What the figure wears, and the ways to change that. `children` are further controls for the figure. */
export function OutfitBar({ sex, children }: { sex: Sex; children: ComponentChildren }): VNode {
  const worn = models.value;
  const offsets = useMemo(() => describeOffsets(sex), [outfit.value, sex]);
  const warnings = worn.flatMap(({ path, remarks }) => remarks.map(({ message }) => `${path}: ${sentence(message)}`));
  const lost = worn.length === 0 ? wornPaths.value : [];
  return (
    <section class="outfit" aria-label="What the figure wears">
      <div class="row">
        <FilesButton onFiles={wearChosen}>
          <Shirt /> Wear a mesh
        </FilesButton>
        {children}
        {worn.length > 0 && <SettingTick setting={hidesBody}>Hide the body</SettingTick>}
        {offsets.length > 0 && <SettingTick setting={usesOffsets}>Joint offsets</SettingTick>}
        {worn.map((model, at) => (
          <span key={model.path} class="worn row small" style={{ "--color": colorsOf(worn)[at] }}>
            <span class="one-line">{model.path.replace(/^.*\//, "")}</span>
            <IconButton quiet icon={X} label={`Take off ${model.path}`} onClick={() => takeOff(model)} />
          </span>
        ))}
        {reading.value !== null && (
          <span class="row muted small" role="status">
            <LoaderCircle class="spin" /> Reading {reading.value}…
          </span>
        )}
        {worn.length === 0 && reading.value === null && (
          <span class="muted small">
            {lost.length > 0
              ? `The page was reloaded, so choose ${lost.join(", ")} again.`
              : "Your own rigged .dae, .glb or .gltf files"}
          </span>
        )}
      </div>
      {offsets.length + warnings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <div class="remarks small" tabIndex={0}>
          {warnings.map((text) => (
            <p key={text}>{text}</p>
          ))}
          {offsets.length > 0 && <p class="muted">{offsets.join(" ")}</p>}
        </div>
      )}
    </section>
  );
}
