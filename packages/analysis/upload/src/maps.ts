// A material map holds numbers for the renderer, and not a picture.
import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { axisOf } from "./normals.ts";

/** What an image can be taken for. `orm` packs occlusion, roughness and metal into red, green and blue. */
export const IMAGE_USES = ["color", "normal", "orm", "specular"] as const;
export type ImageUse = (typeof IMAGE_USES)[number];

/** What kind of map an image was taken for, and on what ground. */
export interface MaterialMap {
  kind: Exclude<ImageUse, "color">;
  by: "choice" | "name" | "content";
}

/** What painting programs and texture libraries end a name with. */
const ENDINGS: [ImageUse, RegExp][] = [
  ["normal", / (?:normals?|norm|nrml?|nor|nmap)$/],
  ["orm", / (?:orm|arm|occlusion rough(?:ness)? metal\w*|metal\w* rough(?:ness)?)$/],
  ["specular", / spec(?:ular)?$/],
  ["color", / (?:albedo|diff(?:use)?|(?:base ?)?colou?r|emissi(?:ve|on))$/],
];
/** What may follow that ending: a size, a tile's number, or the convention for green. */
const AFTER_ENDING = /(?: ?map| \d+| k| x| v| (?:open ?|o)?gl| dx| direct ?x| fixed| png)+$/;

/** A file's name as words in lower case, each after a space: "Wall_NormalGL_2K.png" gives " wall normal". */
function wordsOf(path: string): string {
  const stem = (path.split(/[\\/]/).at(-1) ?? "").slice(-200).replace(/\.\w+$/, "");
  const words = stem.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|\d+/gu) ?? [];
  return ` ${words.join(" ").toLowerCase()}`.replace(AFTER_ENDING, "");
}

type Vector = [x: number, y: number, z: number];
const SAMPLES = 4096;

/** Pixels from all over a picture, as vectors. The golden ratio keeps them out of step with its patterns. */
function sampleOf({ width, height, components, data }: Pixels): Vector[] {
  return Array.from({ length: SAMPLES }, (_, i) => {
    const [x, y] = [Math.floor(((i * 0.618034) % 1) * width), Math.floor(((i + 0.5) / SAMPLES) * height)];
    const at = (y * width + x) * components;
    return [axisOf(data[at]), axisOf(data[at + 1]), axisOf(data[at + 2])];
  });
}

function statisticsOf(pixels: Pixels) {
  const sample = sampleOf(pixels);
  const mean = (of: (vector: Vector) => number | boolean): number =>
    sample.reduce((sum, vector) => sum + Number(of(vector)), 0) / SAMPLES;
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const [spreadX, spreadY] = [mean(([x]) => (x - meanX) ** 2) ** 0.5, mean(([, y]) => (y - meanY) ** 2) ** 0.5];
  const covariance = mean(([x, y]) => (x - meanX) * (y - meanY));
  // In a picture, red and green rise and fall together with the light.
  const independent = Math.min(spreadX, spreadY) > 0.02 && Math.abs(covariance) < 0.6 * spreadX * spreadY;
  return { mean, meanX, lean: Math.hypot(meanX, meanY), independent };
}

type Statistics = ReturnType<typeof statisticsOf>;

function looksNormal({ mean, lean, independent }: Statistics): boolean {
  const outward = (tolerance: number): number => mean((v) => v[2] > 0 && Math.abs(Math.hypot(...v) - 1) < tolerance);
  return (lean < 0.15 && outward(0.06) > 0.9) || (lean < 0.1 && independent && outward(0.4) > 0.9);
}

/** Occlusion is mostly white, roughness lies between, and a surface is metal or it is not. */
function looksPacked({ mean, meanX, independent }: Statistics): boolean {
  const [metal, other] = [mean(([, , z]) => z > 0.97), mean(([, , z]) => z < -0.97)];
  const mixed = Math.min(metal, other) > 0.02;
  return metal + other > 0.9 && meanX > 0.5 && mean(([, y]) => Math.abs(y) < 0.9) > 0.8 && (mixed || independent);
}

/** Whether pixels could be a tangent-space normal map at all: on the whole, their vectors point straight out. */
export function couldBeNormals(pixels: Pixels): boolean {
  const { mean, lean } = statisticsOf(pixels);
  return lean < 0.3 && mean(([, , z]) => z > 0.1) > 0.8;
}

/** Refuses a use that is not known. */
export function checkUse(as: ImageUse | undefined): void {
  if (as === undefined || IMAGE_USES.includes(as)) return;
  throw new GridlensError("invalid-argument", `an image is taken as one of ${IMAGE_USES.join(", ")}, not as ${as}`);
}

/** Tells a material map from a picture, in RGB or RGBA. The caller's choice comes first, and then the file's name. */
export function recogniseMap(pixels: Pixels, name = "", as?: ImageUse): MaterialMap | null {
  checkUse(as);
  if (as) return as === "color" ? null : { kind: as, by: "choice" };
  const words = wordsOf(name);
  const named = ENDINGS.find(([, ending]) => ending.test(words))?.[0];
  if (named === "color") return null;
  const statistics = statisticsOf(pixels);
  // "arm" is also what the skin of one is called, and "n" could be anything.
  const doubtful = words.endsWith(" arm") && !looksPacked(statistics) && !/_arm_\d+k\./i.test(name);
  if (named && !doubtful) return { kind: named, by: "name" };
  if (words.endsWith(" n") && couldBeNormals(pixels)) return { kind: "normal", by: "name" };
  if (looksNormal(statistics)) return { kind: "normal", by: "content" };
  // A flame has the colours of a packed map, but it has alpha too.
  return pixels.components === 3 && looksPacked(statistics) ? { kind: "orm", by: "content" } : null;
}
