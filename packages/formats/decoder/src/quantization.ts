// The bit planes and step size of a band (Annex E).
import type { Area } from "./area.ts";
import type { Band } from "./band.ts";
import type { ComponentStyle } from "./header.ts";

/** The gain that the 9/7 wavelet gives its low-pass samples, and takes from the high-pass ones (table F.4). */
const K = 1.230174104914001;

/** Equations E-2, E-3 and E-5. A band that the header lists no step for has no bits. */
export function bandQuantization(
  { quantization, roiShift }: ComponentStyle,
  depth: number,
  resolution: number,
  kind: number,
): { planes: number; step: number } {
  const { guardBits, derived, steps } = quantization;
  const level = Math.max(0, resolution - 1);
  const coded = steps[derived ? 0 : 3 * level + kind] ?? 0;
  const exponent = Math.max(0, (coded >> 11) - (derived ? level : 0));
  const range = depth + (kind & 1) + (kind >> 1);
  return {
    planes: guardBits + exponent - 1 + roiShift,
    step: ((1 << range) / 2 ** exponent) * (1 + (coded & 0x7ff) / 2048),
  };
}

function gainAlong(length: number, highPass: number): number {
  // A single sample is not filtered (F.3.6).
  if (length === 1) return highPass ? 0.5 : 1;
  return highPass ? 1 / K : K;
}

/** What the 9/7 wavelet multiplies a band by before it lifts it into a resolution of this area. */
function waveletGain({ x0, y0, x1, y1 }: Area, kind: number): number {
  return gainAlong(x1 - x0, kind & 1) * gainAlong(y1 - y0, kind & 2);
}

/**
 * The step of a band of the resolution at `index`, on the scale of the lifting steps. The 9/7 wavelet is linear, so all
 * the scaling that the band is to go through, up to the last of `resolutions`, can be done once, with its step.
 */
export function liftingStep(resolutions: { area: Area }[], index: number, { step, kind }: Band): number {
  let gain = 1;
  for (let at = Math.max(1, index); at < resolutions.length; at++) {
    const area = resolutions[at]?.area;
    if (area) gain *= waveletGain(area, at === index ? kind : 0);
  }
  return step * gain;
}
