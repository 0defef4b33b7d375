import { decodeText, GridlensError, withPath } from "@gridlens/core";
import type { XmlElement } from "@gridlens/core/xml";
import { type Avatar, createAvatar } from "../avatar/avatar.ts";
import { distilJoints, distilMeshParams, distilParams, parseLad } from "../avatar/distil.ts";
import { type MeshFile, parseMeshFile } from "./mesh-file.ts";

/** The bytes of files in a viewer's `character` folder, by name. */
export type CharacterFiles = Readonly<Record<string, Uint8Array | undefined>>;

/** A part of the system body, bound to the skeleton. */
export interface BodyPart {
  name: string;
  mesh: MeshFile;
  /** Four indices into the avatar's joints for each vertex, of which two at most are used. */
  skinJoints: Uint16Array;
  skinWeights: Float32Array;
  /** The ids of the params that morph it. Without them, every param that has the name of one of its morphs. */
  params?: ReadonlySet<number>;
}

/** A viewer's slider table, skeleton and system body. */
export interface Character {
  avatar: Avatar;
  parts: BodyPart[];
}

const LAD = "avatar_lad.xml";
const SKELETON = "avatar_skeleton.xml";

/** The bare body. Hair, eyelashes and skirt are left out: their textures cut them to shape, and a shape has none. */
const PARTS: [name: string, file: string, type: string, rigidOn?: string][] = [
  ["head", "avatar_head.llm", "headMesh"],
  ["upper_body", "avatar_upper_body.llm", "upperBodyMesh"],
  ["lower_body", "avatar_lower_body.llm", "lowerBodyMesh"],
  ["left_eye", "avatar_eye.llm", "eyeBallLeftMesh", "mEyeLeft"],
  ["right_eye", "avatar_eye.llm", "eyeBallRightMesh", "mEyeRight"],
];

/** The files that `parseAvatar` needs. */
export const AVATAR_FILES: readonly string[] = [LAD, SKELETON];
/** The files that `parseCharacter` needs. */
export const CHARACTER_FILES: readonly string[] = [...AVATAR_FILES, ...new Set(PARTS.map(([, file]) => file))];

/** Parses one of the files. An error has the file's name as its path. */
function parseFile<T>(files: CharacterFiles, name: string, parse: (bytes: Uint8Array) => T): T {
  const bytes = files[name];
  try {
    if (!bytes) throw new GridlensError("not-found", "the character folder lacks this file");
    return parse(bytes);
  } catch (error) {
    throw withPath(error, name);
  }
}

function readLad(files: CharacterFiles): XmlElement {
  return parseFile(files, LAD, (bytes) => parseLad(decodeText(bytes).text));
}

function avatarOf(lad: XmlElement, files: CharacterFiles): Avatar {
  return createAvatar({
    params: parseFile(files, LAD, () => distilParams(lad)),
    joints: parseFile(files, SKELETON, (bytes) => distilJoints(decodeText(bytes).text)),
  });
}

/** A viewer's own slider table and skeleton, to use in the place of `standardAvatar()`. */
export function parseAvatar(files: CharacterFiles): Avatar {
  return avatarOf(readLad(files), files);
}

/**
 * The joints that a mesh's weights count through. It is not the file's own list: the viewer walks the skeleton, and
 * puts the nearest base ancestor before each joint that the file names, unless that ancestor is already last.
 */
function jointPalette(names: string[], { joints }: Avatar): number[] {
  const palette: number[] = [];
  joints.forEach(({ name, parent }, index) => {
    if (!names.includes(name)) return;
    let ancestor = parent;
    while (joints[ancestor] && joints[ancestor]?.kind !== "base") ancestor = joints[ancestor]?.parent ?? -1;
    // Above the pelvis is only the root, which no vertex follows.
    if (palette.at(-1) !== ancestor) palette.push(ancestor < 0 ? index : ancestor);
    palette.push(index);
  });
  return palette;
}

function bind(name: string, mesh: MeshFile, rigidOn: string | undefined, avatar: Avatar): BodyPart {
  const count = mesh.positions.length / 3;
  const [skinJoints, skinWeights] = [new Uint16Array(4 * count), new Float32Array(4 * count)];
  const palette = mesh.weights
    ? jointPalette(mesh.jointNames, avatar)
    : [avatar.joints.findIndex((joint) => joint.name === rigidOn)];
  for (let vertex = 0; vertex < count; vertex++) {
    const weight = mesh.weights?.[vertex] ?? 0;
    const index = Math.floor(weight);
    const [first = -1, second = first] = [palette[index], palette[index + 1]];
    if (first < 0) throw new GridlensError("malformed", "the mesh is bound to a joint that the skeleton lacks");
    const blend = second === first ? 0 : weight - index;
    skinJoints.set([first, blend > 0 ? second : 0], 4 * vertex);
    skinWeights.set([1 - blend, blend], 4 * vertex);
  }
  return { name, mesh, skinJoints, skinWeights };
}

/**
 * Reads the `CHARACTER_FILES` of a viewer. Do it once, and use the result for every figure.
 *
 * @example
 * const character = parseCharacter(readCharacterFiles(folder));
 * const figure = buildFigure(shape, character);
 */
export function parseCharacter(files: CharacterFiles): Character {
  const lad = readLad(files);
  const avatar = avatarOf(lad, files);
  const meshParams = parseFile(files, LAD, () => distilMeshParams(lad));
  const parts = PARTS.map(([name, file, type, rigidOn]) => ({
    ...parseFile(files, file, (bytes) => bind(name, parseMeshFile(bytes), rigidOn, avatar)),
    params: meshParams.get(type),
  }));
  return { avatar, parts };
}
