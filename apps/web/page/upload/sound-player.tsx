import { readWav, samplesOf } from "@gridlens/sound/internal";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useObjectUrl } from "../use-object-url.ts";
import { useTask } from "../use-task.ts";

/** The waveform's own units. */
const [WIDTH, HEIGHT] = [800, 200];
const MAX_SECONDS = 30;

/** The outline of a mono sound's lowest and highest samples, as an SVG path. */
async function readWaveform(file: Blob): Promise<{ outline: string; seconds: number }> {
  const wav = readWav(new Uint8Array(await file.arrayBuffer()));
  const { length = 0, at = () => 0 } = samplesOf(wav) ?? {};
  const [tops, bottoms] = [[] as string[], [] as string[]];
  for (let x = 0; x <= WIDTH && length > 0; x++) {
    const first = Math.min(length - 1, Math.floor((x * length) / WIDTH));
    let [low, high] = [at(first, 0), at(first, 0)];
    for (let index = first; index < Math.min(length, ((x + 1) * length) / WIDTH); index++) {
      low = Math.min(low, at(index, 0));
      high = Math.max(high, at(index, 0));
    }
    // Half a unit to each side keeps silence visible as a line.
    tops.push(`${x} ${((1 - high) * HEIGHT) / 2 - 0.5}`);
    bottoms.unshift(`${x} ${((1 - low) * HEIGHT) / 2 + 0.5}`);
  }
  return { outline: `M${[...tops, ...bottoms].join("L")}Z`, seconds: length / wav.sampleRate };
}

/** A sound's waveform, with a player. `wav` may hold only the start of a sound of `duration` seconds. */
export function SoundPlayer({ wav, duration }: { wav: Blob; duration: number }): VNode {
  const audio = useRef<HTMLAudioElement>(null);
  const url = useObjectUrl(wav);
  const { value: { outline, seconds } = { outline: "", seconds: 0 } } = useTask(() => readWaveform(wav), [wav]);
  const [time, setTime] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const follow = (): void => setTime(audio.current?.currentTime ?? 0);
  useEffect(() => {
    const timer = isPlaying ? setInterval(follow, 30) : undefined;
    return () => clearInterval(timer);
  }, [isPlaying]);
  const seek = (event: PointerEvent): void => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    if (audio.current) audio.current.currentTime = (seconds * (event.clientX - left)) / width;
  };
  const placeOf = (at: number): number => (seconds > 0 ? (WIDTH * at) / seconds : 0);
  return (
    <div class="stack sound">
      <svg
        class="waveform"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="The waveform"
        onPointerDown={seek}
      >
        <path d={outline} />
        {seconds > MAX_SECONDS && <rect class="too-long" x={placeOf(MAX_SECONDS)} width={WIDTH} height={HEIGHT} />}
        <line class="playhead" x1={placeOf(time)} x2={placeOf(time)} y2={HEIGHT} />
      </svg>
      {/* biome-ignore lint/a11y/useMediaCaption: a creator's sound has no captions */}
      <audio
        ref={audio}
        controls
        src={url}
        aria-label="The sound"
        onPlay={() => setPlaying(true)}
        onPause={() => setPlaying(false)}
        onTimeUpdate={follow}
      />
      <p class="muted">
        This is the sound in mono, as it is uploaded, but before the viewer compresses it.
        {seconds > MAX_SECONDS && " The red part lies past the limit of 30 s."}
        {seconds > 0 && duration > seconds + 1 && ` Only the first ${Math.round(seconds)} s are here.`}
      </p>
    </div>
  );
}
