// Makes a lower level of detail as the upload window does unless told otherwise (llmodelpreview.cpp).
import { concat, type Face, type Geometry, weldIndices, withTriangles } from "@gridlens/model/internal";
import { MeshoptSimplifier } from "meshoptimizer-viewer/meshopt_simplifier.module.js";

/** Each level aims at a third of the triangles of the one above. */
const STEP = 3;
/** A result that misses its aim by more than this makes the viewer try a rougher way. */
const ALLOWED_EXCESS = 1.8;
/** A sloppy result that overshoots by more than this is tried again with a milder aim. */
const ALLOWED_OVERSHOOT = 1.4;
/** The shape may change by any amount. */
const MAX_ERROR = 1;

const f32 = Math.fround;

/** A try at simplifying. `ratio` says how many times smaller it is, and is -1 if nothing is left. */
interface Attempt {
  indices: Uint32Array;
  ratio: number;
}

/** All faces of a mesh as one geometry. Where a face lacks normals or coordinates, they are 0. */
function joined(faces: Face[]): Geometry {
  const listOf = (pick: (face: Face) => ArrayLike<number> | null, width: number): ArrayLike<number>[] =>
    faces.map((face) => pick(face) ?? new Float32Array((face.positions.length / 3) * width));
  let first = 0;
  const indices = faces.map((face) => {
    const shift = first;
    first += face.positions.length / 3;
    return shift === 0 ? face.indices : face.indices.map((index) => index + shift);
  });
  const isRigged = faces.some((face) => face.weights);
  return {
    positions: concat(
      Float32Array,
      listOf((face) => face.positions, 3),
    ),
    normals: concat(
      Float32Array,
      listOf((face) => face.normals, 3),
    ),
    uvs: concat(
      Float32Array,
      listOf((face) => face.uvs, 2),
    ),
    indices: concat(Uint32Array, indices),
    joints: isRigged
      ? concat(
          Uint8Array,
          listOf((face) => face.joints, 4),
        )
      : null,
    weights: isRigged
      ? concat(
          Float32Array,
          listOf((face) => face.weights, 4),
        )
      : null,
  };
}

/** Gives each triangle back to the face that its first corner came from. */
function split(whole: Geometry, indices: Uint32Array, faces: Face[]): Face[] {
  let end = 0;
  return faces.map((face) => {
    const start = end;
    end += face.positions.length / 3;
    const own = new Uint32Array(indices.length);
    let length = 0;
    for (let at = 0; at < indices.length; at += 3) {
      const first = indices[at] as number;
      if (first < start || first >= end) continue;
      for (let corner = 0; corner < 3; corner++) own[length++] = indices[at + corner] as number;
    }
    // A face that has vanished keeps one triangle without area, so that the later faces keep their numbers.
    const geometry = withTriangles(whole, length > 0 ? own.subarray(0, length) : Uint32Array.of(start, start, start));
    if (length === 0) geometry.positions.fill(0);
    return { ...face, ...geometry };
  });
}

/** Makes the lower levels of one mesh. */
export class Simplifier {
  readonly #faces: Face[];
  readonly #whole: Geometry;
  /** The triangles as they are, with vertices merged across normals, and merged across texture coordinates too. */
  readonly #sources: (Uint32Array | undefined)[];

  constructor(faces: Face[]) {
    this.#faces = faces;
    this.#whole = joined(faces);
    this.#sources = [this.#whole.indices];
  }

  /** `level` is 1 for Medium, 2 for Low and 3 for Lowest. */
  async level(level: number): Promise<Face[]> {
    await MeshoptSimplifier.ready;
    const aim = STEP ** level;
    const isEnough = ({ ratio }: Attempt): boolean => f32(ratio * f32(ALLOWED_EXCESS)) >= aim;
    const first = this.#precise(0, aim);
    let precise = first;
    for (const source of [1, 2]) if (!isEnough(precise)) precise = this.#precise(source, aim);
    let chosen = precise;
    if (!isEnough(precise)) {
      const sloppy = await this.#bestSloppy(aim, precise.ratio);
      if (sloppy.ratio > 0 && sloppy.ratio >= precise.ratio) chosen = sloppy;
      else if (precise.ratio > 0 && first.ratio > 0) chosen = first;
    }
    return chosen.ratio > 0 ? split(this.#whole, chosen.indices, this.#faces) : this.#faces;
  }

  #attempt(aim: number, simplify: (target: number) => [Uint32Array, number]): Attempt {
    const total = this.#whole.indices.length;
    const target = aim > 0 ? Math.min(Math.max(Math.floor(f32(total / aim)), 3), total) : 3;
    const [indices] = simplify(target);
    return { indices, ratio: indices.length < 3 ? -1 : f32(total / indices.length) };
  }

  #precise(source: number, aim: number): Attempt {
    const { positions, uvs, indices } = this.#whole;
    const triangles =
      this.#sources[source] ?? weldIndices(indices, positions.length / 3, [positions, source === 1 ? uvs : null]);
    this.#sources[source] = triangles;
    // The JavaScript function takes only whole triangles. The viewer's aim acts as the next whole one above it.
    return this.#attempt(aim, (target) =>
      MeshoptSimplifier.simplify(triangles, positions, 3, Math.ceil(target / 3) * 3, MAX_ERROR),
    );
  }

  async #bestSloppy(aim: number, preciseRatio: number): Promise<Attempt> {
    const { MeshoptSimplifier: current } = await import("meshoptimizer/simplifier");
    await current.ready;
    const { positions, indices } = this.#whole;
    const sloppy = (milder: number): Attempt =>
      this.#attempt(milder, (target) =>
        current.simplifySloppy(indices, positions, 3, null, target - (target % 3), MAX_ERROR),
      );

    const first = sloppy(aim);
    let best = first;
    if (first.ratio < 0 || first.ratio > aim * ALLOWED_OVERSHOOT)
      best = sloppy(f32((aim * (aim / first.ratio + 1)) / 2));
    if (first.ratio > 0 && best.ratio < first.ratio) best = first;
    const step = f32(Math.sqrt(STEP));
    for (
      let milder = f32(aim / step);
      best.ratio < 0 && milder > Math.max(preciseRatio, 1);
      milder = f32(milder / step)
    ) {
      best = sloppy(milder);
    }
    return best;
  }
}
