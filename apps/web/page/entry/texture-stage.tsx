import { displayPixels, type Pixels, selectChannel } from "@gridlens/decoder";
import type { TextureInfo } from "@gridlens/j2c";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { download } from "../download.ts";
import { Segments } from "../parts/segments.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Failure, Loading, Warnings } from "../parts/states.tsx";
import type { OpenFile } from "../shell/file.ts";
import { kept } from "../store/kept.ts";
import { useTask } from "../use-task.ts";
import { dimensions, stemOf } from "../wording.ts";
import { inWorker } from "./decode.ts";
import { ZoomPane } from "./zoom-pane.tsx";

const THUMBNAIL = "thumbnail";

interface Props {
  file: OpenFile;
  texture: TextureInfo;
  /** The small picture that a viewer keeps beside the texture. */
  thumbnail: Pixels | null;
}

function channelNames(components: number): string[] {
  return (components < 3 ? ["Grey", "Alpha"] : ["R", "G", "B", "Alpha", "Mask"]).slice(0, components);
}

function channelChoices(components: number): Choice[] {
  const opaque: Choice[] = components === 2 || components > 3 ? [["opaque", "No alpha"]] : [];
  return [["all", "All"], ...opaque, ...channelNames(components).map((name, index): Choice => [String(index), name])];
}

function pick(pixels: Pixels, channel: string): Pixels {
  const single = Number(channel) < pixels.components;
  return single ? selectChannel(pixels, Number(channel)) : displayPixels(pixels, { alpha: channel !== "opaque" });
}

function describePixel({ data, width, components }: Pixels, x: number, y: number): string {
  const at = (y * width + x) * components;
  return [`${x}, ${y}`, ...channelNames(components).map((name, index) => `${name} ${data[at + index]}`)].join(" · ");
}

/** A canvas would lose the colour under transparent pixels. */
async function savePng(name: string, { width, height, components, data }: Pixels): Promise<void> {
  const { encode } = await import("fast-png");
  download(name, encode({ width, height, data, channels: components }));
}

/** A texture's picture, by channel and discard level. What is saved is what is shown. */
export function TextureStage({ file, texture, thumbnail }: Props): VNode {
  const chosen = kept("texture.channel", "all");
  const channels = channelChoices(texture.components);
  // The choice lasts from one texture to the next, which may lack that channel.
  const channel = channels.some(([each]) => each === chosen.value) ? chosen.value : "all";
  const setChannel = (each: string): void => {
    chosen.value = each;
  };
  const [level, setLevel] = useState("0");
  const discard = Number(level) || 0;
  const decoding = useTask(
    (signal) => inWorker({ job: "decode", bytes: file.bytes, discard }, signal),
    [file, discard],
  );
  const pixels = level === THUMBNAIL || decoding.error ? thumbnail : decoding.value;
  const shown = useMemo(() => pixels && pick(pixels, channel), [pixels, channel]);

  const levels = texture.discardLevels.map(
    (each): Choice => [String(each.level), `Level ${each.level}: ${dimensions(each)}`],
  );
  if (thumbnail) levels.push([THUMBNAIL, `Viewer's thumbnail: ${dimensions(thumbnail)}`]);
  const name = [
    stemOf(file.name).replace(/\.partial$/, ""),
    pixels === thumbnail ? THUMBNAIL : discard > 0 && `discard${discard}`,
    channel !== "all" &&
      channels
        .find(([each]) => each === channel)?.[1]
        .toLowerCase()
        .replace(" ", "-"),
    !texture.complete && "partial",
    "png",
  ];
  const warnings =
    decoding.error && thumbnail ? [`this is the viewer's thumbnail, because ${decoding.error.message}`] : [];
  warnings.push(...(decoding.value?.warnings.filter((each) => !texture.warnings.includes(each)) ?? []));

  return (
    <div class="stage" aria-busy={decoding.pending}>
      <div class="row tools">
        <Segments label="Channel" value={channel} choices={channels} onChange={setChannel} />
        <Select bare label="Discard level" value={level} choices={levels} onChange={setLevel} />
        <span class="grow" />
        <button
          type="button"
          disabled={!shown || decoding.pending}
          onClick={() => shown && savePng(name.filter(Boolean).join("."), shown)}
        >
          <Download /> Save as PNG
        </button>
      </div>
      <Warnings messages={warnings} />
      {pixels && shown && (
        <ZoomPane pixels={shown} size={texture} label="The texture" describe={(x, y) => describePixel(pixels, x, y)} />
      )}
      {!pixels && decoding.error && <Failure title="No picture can be decoded" error={decoding.error} />}
      {!pixels && !decoding.error && <Loading>Decoding…</Loading>}
    </div>
  );
}
