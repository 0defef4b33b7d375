// Changes a sample rate with a sinc filter under a Kaiser window.

/** The filter reaches this many samples of the lower rate to each side. */
const REACH = 72;
/** The window's shape. With this one, what should be stopped is 100 dB down. */
const BETA = 10;
/** As a part of the lower rate. At 44,100 Hz all is kept up to 20 kHz, and nothing from 22.05 kHz up folds back. */
const CUTOFF = 0.4775;

/** The modified Bessel function of order 0, by its series. */
function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-10 * sum; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

/** The weights of the input samples around a point that lies `fraction` past the sample at `reach - 1`. */
function weightsFor(fraction: number, reach: number, cutoff: number): Float64Array {
  const weights = Float64Array.from({ length: 2 * reach }, (_, tap) => {
    const away = tap - (reach - 1) - fraction;
    const angle = 2 * Math.PI * cutoff * away;
    return (angle === 0 ? 1 : Math.sin(angle) / angle) * bessel(BETA * Math.sqrt(Math.max(0, 1 - (away / reach) ** 2)));
  });
  const sum = weights.reduce((total, each) => total + each, 0);
  return weights.map((each) => each / sum);
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

export function resampledLength(length: number, from: number, to: number): number {
  return Math.ceil((length * to) / from);
}

/** The first sample stays at time 0, and there is silence on both sides of the sound. */
export function resample(input: Float32Array, from: number, to: number): Float32Array {
  if (from === to) return input;
  const output = new Float32Array(resampledLength(input.length, from, to));
  const scale = Math.min(1, to / from);
  const reach = Math.ceil(REACH / scale);
  // Output samples that are `period` apart fall at the same place between input samples, and so share their weights.
  const period = to / greatestDivisor(from, to);
  for (let phase = 0; phase < Math.min(period, output.length); phase++) {
    const weights = weightsFor(((phase * from) % to) / to, reach, CUTOFF * scale);
    for (let index = phase; index < output.length; index += period) {
      const first = Math.floor((index * from) / to) - (reach - 1);
      const end = Math.min(weights.length, input.length - first);
      let sum = 0;
      for (let tap = Math.max(0, -first); tap < end; tap++)
        sum += (weights[tap] as number) * (input[first + tap] as number);
      output[index] = sum;
    }
  }
  return output;
}
