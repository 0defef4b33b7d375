// One prim, as `SOPToXml2` writes it. Only direct children count, since the same names recur in its contents.
import { parseNotationLlsd } from "@gridlens/assets/internal";
import { ByteReader, checkLimit, GridlensError } from "@gridlens/core";
import type { XmlReader } from "@gridlens/core/xml";
import type { Item, OnFault, Prim, Reference, Vector } from "../model.ts";
import { facesOfForm, readExtraParameters, readParticles, sculptReference } from "../prim/extra-parameters.ts";
import { maxFaces } from "../prim/faces.ts";
import { overrideReferences } from "../prim/override.ts";
import { type Rotation, rounded } from "../prim/placement.ts";
import { readTextureEntry } from "../prim/texture-entry.ts";
import { idAt, idOf, readPast, timeOf } from "../values.ts";
import { bytesOf, creatorOf, type Fields, label, readFields } from "./fields.ts";
import { readItem } from "./items.ts";

const PART_FIELDS = new Set([
  ...["UUID", "Name", "Description", "Text", "CreatorID", "CreatorData", "OwnerID", "CreationDate"],
  ...["SoundID", "CollisionSound", "ParticleSystem", "SOPAnims"],
]);
const PART_CHILDREN = new Set([
  ...PART_FIELDS,
  ...["Shape", "GroupPosition", "OffsetPosition", "RotationOffset", "Scale", "DynAttrs", "TaskInventory"],
]);
/** Each of these can open a ring or a sphere along its path, which gives it two more faces. */
const OPENERS = [
  ...["PathBegin", "PathEnd", "PathSkew", "PathTaperX", "PathTaperY", "PathTwist", "PathTwistBegin"],
  ...["PathRadiusOffset", "PathRevolutions"],
];
const SHAPE_FIELDS = new Set([
  ...["TextureEntry", "ExtraParams", "MatOvrd", "SculptTexture", "SculptType", "SculptEntry", "PCode"],
  ...["PathCurve", "ProfileCurve", "ProfileShape", "ProfileBegin", "ProfileEnd", "ProfileHollow", ...OPENERS],
]);
/** `ProfileShape` comes after `ProfileCurve`, and so has the last word when OpenSimulator loads a prim. */
const PROFILES = ["Circle", "Square", "IsometricTriangle", "EquilateralTriangle", "RightTriangle", "HalfCircle"];
const AXES = new Set(["X", "Y", "Z", "W"]);
const UTF8 = new TextDecoder();

/** A prim, with what it takes to place it and its children. */
export interface Part {
  prim: Prim;
  groupPosition: Vector | null;
  offset: Vector;
  rotation: Rotation;
}

/** Old servers wrote numbers with the decimal comma of their locale. */
function readAxes(reader: XmlReader): Rotation {
  const { X, Y, Z, W } = readFields(reader, AXES);
  const numberOf = (text = "0"): number => Number(text.replace(",", "."));
  return [numberOf(X), numberOf(Y), numberOf(Z), numberOf(W ?? "1")];
}

function readVector(reader: XmlReader): Vector {
  const [x, y, z] = readAxes(reader);
  return [x, y, z];
}

function facesOfShape(shape: Fields): number | null {
  const isSet = (name: string): boolean => Number(shape[name] ?? 0) !== 0;
  const named = PROFILES.indexOf(shape.ProfileShape ?? "");
  const profileCurve = named >= 0 ? named : Number(shape.ProfileCurve);
  if (Number.isNaN(profileCurve)) return null;
  return maxFaces({
    pathCurve: Number(shape.PathCurve),
    profileCurve,
    isPathOpen: OPENERS.some(isSet),
    profileCut: [Number(shape.ProfileBegin ?? 0), Number(shape.ProfileEnd ?? 0)],
    isHollow: isSet("ProfileHollow"),
  });
}

/** `SculptTexture` repeats an extra parameter, or is left from when the prim was sculpted. */
function addSculpt({ SculptTexture, SculptType, SculptEntry }: Fields, into: Reference[]): void {
  const asset = idOf(SculptTexture);
  if (!asset || into.some((each) => each.asset === asset && each.role !== "projector")) return;
  const reference = sculptReference(asset, Number(SculptType));
  into.push(/false/i.test(SculptEntry ?? "") ? { ...reference, leftover: true } : reference);
}

function addOverrides(bytes: Uint8Array, into: Reference[]): void {
  const reader = new ByteReader(bytes, "list of material overrides");
  for (let count = reader.u8(); count > 0; count--) {
    const [face, text] = [reader.u8(), reader.bytes(reader.u16())];
    if (text.length > 0) into.push(...overrideReferences(face, parseNotationLlsd(text, 0).value));
  }
}

function addAnimations(bytes: Uint8Array, into: Reference[]): void {
  const reader = new ByteReader(bytes, "list of animations");
  for (let count = bytes.length > 1 ? reader.u16() : 0; count > 0; count--) {
    const [asset, name] = [idAt(reader.bytes(16)), UTF8.decode(reader.bytes(reader.u8()))];
    if (asset) into.push({ asset, role: "animation", name });
  }
}

/** Before materials were assets, their maps lay in the prim's own LLSD. */
function addOldMaterials(reader: XmlReader, into: Reference[]): void {
  let key = "";
  for (const name of reader.descendants("key", "uuid")) {
    const text = reader.text();
    const asset = name === "uuid" && (key === "NormMap" || key === "SpecMap") ? idOf(text) : null;
    if (asset) into.push({ asset, role: "material" });
    key = name === "key" ? text : "";
    checkLimit("prims", into.length, "maps of materials in one prim");
  }
}

function referencesOf(fields: Fields, shape: Fields, onFault: OnFault): Reference[] {
  const references: Reference[] = [];
  const decode = (text: string | undefined, what: string, read: (bytes: Uint8Array, into: Reference[]) => void) =>
    text?.trim() && readPast(onFault, () => read(bytesOf(text, what), references));
  decode(shape.ExtraParams, "list of extra parameters", (bytes) =>
    readExtraParameters(new ByteReader(bytes, "list of extra parameters"), references),
  );
  addSculpt(shape, references);
  const faceCount = facesOfForm(references) ?? facesOfShape(shape);
  decode(shape.TextureEntry, "texture entry", (bytes) =>
    readTextureEntry(bytes, { faceCount, materials: true }, references),
  );
  decode(shape.MatOvrd, "list of material overrides", addOverrides);
  decode(fields.ParticleSystem, "particle system", readParticles);
  decode(fields.SOPAnims, "list of animations", addAnimations);
  for (const asset of new Set([idOf(fields.SoundID), idOf(fields.CollisionSound)])) {
    if (asset) references.push({ asset, role: "sound" });
  }
  return references;
}

/** Reads the <SceneObjectPart> that `reader` has come to. A field that is damaged costs only itself. */
export function readPart(reader: XmlReader, onFault: OnFault): Part {
  const fields: Fields = {};
  const contents: Item[] = [];
  const oldMaterials: Reference[] = [];
  let shape: Fields = {};
  let groupPosition: Vector | null = null;
  let size: Vector | null = null;
  let offset: Vector = [0, 0, 0];
  let rotation: Rotation = [0, 0, 0, 1];
  for (const name of reader.childrenAmong(PART_CHILDREN)) {
    if (PART_FIELDS.has(name)) fields[name] = reader.allText();
    else if (name === "Shape") shape = readFields(reader, SHAPE_FIELDS);
    else if (name === "GroupPosition") groupPosition = readVector(reader);
    else if (name === "OffsetPosition") offset = readVector(reader);
    else if (name === "RotationOffset") rotation = readAxes(reader);
    else if (name === "Scale") size = readVector(reader);
    else if (name === "DynAttrs") addOldMaterials(reader, oldMaterials);
    else if (name === "TaskInventory") {
      for (const _ of reader.descendants("TaskInventoryItem")) {
        checkLimit("prims", contents.push(readItem(reader)), "items in one prim");
      }
    }
  }
  const name = fields.Name === undefined ? null : label(fields.Name);
  const inPrim: OnFault = ({ code, message }) =>
    onFault(new GridlensError(code, `in the prim "${name ?? ""}", ${message}`));
  const prim: Prim = {
    uuid: idOf(fields.UUID),
    name,
    description: label(fields.Description) || null,
    hoverText: label(fields.Text) || null,
    ...creatorOf([fields.CreatorID], fields.CreatorData),
    owner: idOf(fields.OwnerID),
    createdAt: timeOf(fields.CreationDate),
    position: null,
    size: rounded(size),
    references: [...referencesOf(fields, shape, inPrim), ...oldMaterials],
    contents,
  };
  return { prim, groupPosition, offset, rotation };
}
