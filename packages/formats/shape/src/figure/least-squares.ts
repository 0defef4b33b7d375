/** Errors as straight lines around the point `at`: their sizes there, and for each unknown how they change with it. */
export interface Linear {
  at: number[];
  errors: number[];
  slopes: number[][];
}

const SWEEPS = 3000;

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, each, index) => sum + each * (b[index] ?? 0), 0);
}

function errorsAt({ at, errors, slopes }: Linear, point: number[]): number[] {
  const steps = point.map((each, index) => each - (at[index] ?? 0));
  return errors.map((error, row) =>
    steps.reduce((sum, step, index) => sum + step * (slopes[index]?.[row] ?? 0), error),
  );
}

/** The point from 0 to 100 with the least squared error, found one unknown at a time. */
export function minimise(linear: Linear): number[] {
  const point = [...linear.at];
  const errors = [...linear.errors];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [index, slope] of linear.slopes.entries()) {
      const from = point[index] ?? 0;
      const to = Math.max(0, Math.min(100, from - dot(errors, slope) / dot(slope, slope)));
      for (const [row, each] of slope.entries()) errors[row] = (errors[row] ?? 0) + each * (to - from);
      point[index] = to;
    }
  }
  return point;
}

/** The best point that takes one of the `choices` for each unknown. */
export function bestOf(linear: Linear, choices: number[][]): number[] {
  const points = choices.reduce<number[][]>(
    (starts, options) => starts.flatMap((start) => options.map((option) => [...start, option])),
    [[]],
  );
  const costs = points.map((point) => Math.hypot(...errorsAt(linear, point)));
  return points[costs.indexOf(Math.min(...costs))] ?? linear.at;
}
