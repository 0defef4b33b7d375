import { GridlensError } from "./errors.ts";

const MiB = 1024 * 1024;

/** The most that gridlens accepts of each kind of input. `docs/limits.md` sets them beside what users bring. */
export interface Limits {
  /** Bytes of one texture, image or other asset that is read whole. */
  readonly fileBytes: number;
  /** Bytes of one text that is parsed. */
  readonly textBytes: number;
  /** Characters of a shape or wearable. Its JSON, which carries that text and more, may have `textBytes`. */
  readonly shapeCharacters: number;
  /** Nesting of XML elements, and of LLSD maps and arrays. */
  readonly depth: number;
  /** Elements, attributes, comments and references of one XML document, or objects and lists of a shape in JSON. */
  readonly xmlNodes: number;
  /** Values in one document of LLSD, or in the glTF of a material. */
  readonly llsdValues: number;
  /** Archetypes in one shape file. */
  readonly archetypes: number;
  /** Rows of a shape in CSV. */
  readonly shapeRows: number;
  /** Width times height of a picture that is decoded. */
  readonly pixels: number;
  /** Pixels times components of a texture that is decoded. */
  readonly samples: number;
  /** Width times components of one tile of a texture. */
  readonly rowSamples: number;
  /** Components of a texture that is decoded. */
  readonly components: number;
  /** Tiles of a texture that is decoded. */
  readonly tiles: number;
  /** Quality layers of a texture that is decoded. */
  readonly layers: number;
  /** Precincts in all tiles, components and resolutions of a texture. */
  readonly precincts: number;
  /** Code-blocks in all tiles, components and resolutions of a texture. */
  readonly codeBlocks: number;
  /** How often the packet headers of a texture can speak of a precinct or code-block: their number times the layers. */
  readonly packetEntries: number;
  /** Bytes of one file that the page of `gridlens serve` sends to its server. */
  readonly uploadBytes: number;
  /** Bytes of all the files that it sends for one job. */
  readonly sentBytes: number;
  /** Characters of one line of a log or a transcript, and of one message. */
  readonly lineLength: number;
  /** Entries in one store. */
  readonly entries: number;
  /** Marks and notes in one review. */
  readonly reviewItems: number;
  /** Prims of one link set, or of one region in an object cache. */
  readonly prims: number;
  /** Bytes of one folder or item in an inventory cache. */
  readonly itemBytes: number;
  /** References to assets, prims and items that are kept of one archive. */
  readonly sceneParts: number;
  /** Nodes, meshes, materials and other parts of one model file. A part that is used again counts again. */
  readonly modelParts: number;
  /** Triangles of one model file. A mesh that is used again counts again. */
  readonly modelTriangles: number;
  /** Numbers in all the lists of one model file. */
  readonly modelNumbers: number;
  /** Nesting of the nodes of a model. */
  readonly modelDepth: number;
  /** Joints of one BVH file. */
  readonly bvhJoints: number;
  /** Keys of one animation, or joints times frames of a BVH file. */
  readonly animationKeys: number;
  /** Samples in one channel of a sound that is converted, before and after. */
  readonly soundSamples: number;
  /** Bytes that one archive unpacks to. */
  readonly unpackedBytes: number;
}

export const LIMITS: Limits = Object.freeze({
  fileBytes: 256 * MiB,
  textBytes: 32 * MiB,
  shapeCharacters: 8 * MiB,
  depth: 64,
  xmlNodes: 500_000,
  llsdValues: 500_000,
  archetypes: 1000,
  shapeRows: 20_000,
  pixels: 8192 * 8192,
  samples: 5 * 8192 * 8192,
  rowSamples: MiB / 4,
  components: 1024,
  tiles: 65_535,
  layers: 4096,
  precincts: MiB / 2,
  codeBlocks: MiB,
  packetEntries: 64 * MiB,
  uploadBytes: 128 * MiB,
  sentBytes: 1024 * MiB,
  lineLength: MiB,
  entries: 4 * MiB,
  reviewItems: MiB,
  prims: 500_000,
  itemBytes: 64 * 1024,
  sceneParts: 4 * MiB,
  modelParts: 200_000,
  modelTriangles: 4_000_000,
  modelNumbers: 64 * MiB,
  modelDepth: 256,
  bvhJoints: 4096,
  animationKeys: 2 * MiB,
  soundSamples: 32 * MiB,
  unpackedBytes: 64 * 1024 * MiB,
});

/** Throws `limit-exceeded` when `value` passes a limit. `what` names the unit: "bytes", "pixels". */
export function checkLimit(limit: keyof Limits, value: number, what: string): void {
  if (value > LIMITS[limit]) {
    throw new GridlensError("limit-exceeded", `it has ${value} ${what}, and the limit is ${LIMITS[limit]}`);
  }
}
