// Vectors and quaternions in single precision. The viewer chooses an animation's keys by comparing tiny differences, so
// the same keys are chosen only if each step is rounded as it is there.

export type Vector = [x: number, y: number, z: number];
export type Quaternion = [x: number, y: number, z: number, w: number];

/** The axes of three rotations, outermost first, as a BVH file lists them: "ZXY". */
export type RotationOrder = string;

export const IDENTITY: Quaternion = [0, 0, 0, 1];

const f = Math.fround;
const RADIANS = f(Math.PI / 180);

/** Adds up products from left to right. */
function sum(a: number, b: number, c: number, d = 0): number {
  return f(f(f(f(a) + f(b)) + f(c)) + f(d));
}

/** The Hamilton product: the rotation `b`, and then `a`. */
export function multiply(a: Quaternion, b: Quaternion): Quaternion {
  return [
    sum(a[3] * b[0], a[0] * b[3], a[1] * b[2], -a[2] * b[1]),
    sum(a[3] * b[1], a[1] * b[3], a[2] * b[0], -a[0] * b[2]),
    sum(a[3] * b[2], a[2] * b[3], a[0] * b[1], -a[1] * b[0]),
    sum(a[3] * b[3], -a[0] * b[0], -a[1] * b[1], -a[2] * b[2]),
  ];
}

export function inverse([x, y, z, w]: Quaternion): Quaternion {
  return [-x, -y, -z, w];
}

export function rotate(v: Vector, q: Quaternion): Vector {
  const w = sum(-q[0] * v[0], -q[1] * v[1], -q[2] * v[2]);
  const x = sum(q[3] * v[0], q[1] * v[2], -q[2] * v[1]);
  const y = sum(q[3] * v[1], q[2] * v[0], -q[0] * v[2]);
  const z = sum(q[3] * v[2], q[0] * v[1], -q[1] * v[0]);
  return [
    sum(-w * q[0], x * q[3], -y * q[2], z * q[1]),
    sum(-w * q[1], y * q[3], -z * q[0], x * q[2]),
    sum(-w * q[2], z * q[3], -x * q[1], y * q[0]),
  ];
}

export function distance(a: Vector, b: Vector): number {
  return f(Math.sqrt(sum(f(a[0] - b[0]) ** 2, f(a[1] - b[1]) ** 2, f(a[2] - b[2]) ** 2)));
}

/** The point that lies the part `t` of the way from `a` to `b`. */
export function mixVectors(a: Vector, b: Vector, t: number): Vector {
  const mix = (from: number, to: number): number => f(from + f(f(to - from) * t));
  return [mix(a[0], b[0]), mix(a[1], b[1]), mix(a[2], b[2])];
}

export function lengthOf(q: Quaternion): number {
  return f(Math.sqrt(sum(q[0] ** 2, q[1] ** 2, q[2] ** 2, q[3] ** 2)));
}

function normalize(q: Quaternion): Quaternion {
  const length = lengthOf(q);
  if (!(length > 1e-7)) return IDENTITY;
  if (Math.abs(1 - length) <= 1e-6) return q;
  const scale = f(1 / length);
  return [f(q[0] * scale), f(q[1] * scale), f(q[2] * scale), f(q[3] * scale)];
}

function weigh(a: Quaternion, ofA: number, b: Quaternion, ofB: number): Quaternion {
  const mix = (index: 0 | 1 | 2 | 3): number => f(f(ofB * b[index]) + f(ofA * a[index]));
  return normalize([mix(0), mix(1), mix(2), mix(3)]);
}

/** A straight blend of the four numbers, which may take the long way round. */
export function mixRotations(a: Quaternion, b: Quaternion, t: number): Quaternion {
  return weigh(a, f(1 - t), b, t);
}

function dot(a: Quaternion, b: Quaternion): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The blend that a viewer plays: straight, or along the sphere by the short way where the straight one would be long. */
export function blendRotations(a: Quaternion, b: Quaternion, t: number): Quaternion {
  const cosine = dot(a, b);
  if (cosine >= 0) return mixRotations(a, b, t);
  const angle = Math.acos(Math.min(1, -cosine));
  return angle < 1e-3 ? weigh(a, t - 1, b, t) : weigh(a, -Math.sin((1 - t) * angle), b, Math.sin(t * angle));
}

/** The angle of the shortest turn from one rotation to another. */
export function degreesBetween(a: Quaternion, b: Quaternion): number {
  const [x, y, z, w] = multiply(inverse(a), b);
  return (2 * Math.atan2(Math.hypot(x, y, z), Math.abs(w))) / RADIANS;
}

function axisAt(order: RotationOrder, place: number): 0 | 1 | 2 {
  return (order.charCodeAt(place) - "X".charCodeAt(0)) as 0 | 1 | 2;
}

/** `degrees` has the angles about X, Y and Z, whatever their order. */
export function fromAngles(degrees: Vector, order: RotationOrder): Quaternion {
  const about = (place: number): Quaternion => {
    const axis = axisAt(order, place);
    const half = f(degrees[axis] * RADIANS) / 2;
    const turn: Quaternion = [0, 0, 0, f(Math.cos(half))];
    turn[axis] = f(Math.sin(half));
    return turn;
  };
  return multiply(about(0), multiply(about(1), about(2)));
}

/** Angles about X, Y and Z that `fromAngles` turns into this rotation. */
export function toAngles(rotation: Quaternion, order: RotationOrder): Vector {
  const [i, j, k] = [axisAt(order, 0), axisAt(order, 1), axisAt(order, 2)];
  const sign = (j - i + 3) % 3 === 1 ? 1 : -1;
  // Sums and differences of the parts give the sum and the difference of the outer angles, even at a right angle.
  const [w, a, b, c] = [rotation[3], rotation[i], rotation[j], sign * rotation[k]];
  const [halfSum, halfDifference] = [Math.atan2(a + c, w + b), Math.atan2(a - c, w - b)];
  const degrees: Vector = [0, 0, 0];
  degrees[i] = (halfSum + halfDifference) / RADIANS;
  degrees[j] = 2 * (Math.atan2(Math.hypot(a + c, w + b), Math.hypot(a - c, w - b)) / RADIANS) - 90;
  degrees[k] = (sign * (halfSum - halfDifference)) / RADIANS;
  return degrees;
}
