import { GridlensError } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import type { Avatar } from "../../avatar/avatar.ts";
import type { Vector } from "../../avatar/data.ts";
import { lineEndOf } from "../../lines.ts";
import { computeJoints, type Joint } from "../../maths/joints.ts";
import { byteOf } from "../../maths/scales.ts";
import type { Shape, ShapeParam, ShapeTexture } from "../../shape.ts";
import { toPortableXml } from "../../xml/portable.ts";
import { leadOf, removeElement, setAttributes, startTagOf } from "../../xml/splices.ts";
import { applySplices, matchItems, type Splice } from "../splice.ts";
import { childrenNamed, isMisreadNumber, readParam, readTexture } from "./read.ts";
import { asWritten, emptyTag, formatVector, PARAM_ATTRIBUTES, paramTag, valueText } from "./tags.ts";

type Placed<T> = T & { element: XmlElement };

/** How far a viewer's own dump can lie from what its sliders give. */
const DUMP_ERROR = 1e-4;

/** Gathers the changes that make one `<archetype>` hold a shape. */
class ArchetypePatch {
  readonly splices: Splice[] = [];
  readonly #text: string;
  readonly #lineEnd: string;
  readonly #archetype: XmlElement;
  readonly #avatar: Avatar;

  constructor(text: string, lineEnd: string, archetype: XmlElement, shape: Shape, avatar: Avatar) {
    this.#text = text;
    this.#lineEnd = lineEnd;
    this.#archetype = archetype;
    this.#avatar = avatar;
    const old = this.#read("param", readParam);
    const params = this.#params(old, shape.params);
    if (this.splices.length > 0) this.#joints({ ...shape, params: old }, { ...shape, params });
    this.#textures(shape.textures, old.at(-1)?.element);
    if (shape.name !== (archetype.attributes.name ?? null)) this.#set(archetype, { name: shape.name });
  }

  #set(element: XmlElement, values: Record<string, string | null>): void {
    if (Object.keys(values).length > 0) this.splices.push(setAttributes(this.#text, element, values));
  }

  #remove(element: XmlElement): void {
    this.splices.push(removeElement(this.#text, element));
  }

  /** Adds a line after an element, or as the first of the archetype. */
  #insert(tag: string, after: XmlElement | undefined): void {
    const at = after?.end ?? this.#archetype.start + startTagOf(this.#text, this.#archetype).length;
    const neighbour = after ?? this.#archetype.children[0];
    const lead = neighbour ? leadOf(this.#text, neighbour) : `${this.#lineEnd}\t\t`;
    this.splices.push({ start: at, end: at, text: lead + tag });
  }

  /** The readable elements of a name. The others are removed: only a fixed file gets here with any. */
  #read<T>(name: string, read: (element: XmlElement) => T | GridlensError): Placed<T>[] {
    return childrenNamed(this.#archetype, name).flatMap((element) => {
      const item = read(element);
      if (!(item instanceof GridlensError)) return [{ ...item, element }];
      this.#remove(element);
      return [];
    });
  }

  /** Gives the params as they will be read back. */
  #params(old: Placed<ShapeParam>[], wanted: ShapeParam[]): ShapeParam[] {
    const avatar = this.#avatar;
    const { kept, removed, added } = matchItems(old, wanted, ({ id }: ShapeParam) => id);
    const written = new Map(added.map(([param]) => [param, asWritten(param, avatar)]));
    for (const [{ element, value, u8 }, param] of kept) {
      const values: Record<string, string> = {};
      const text = element.attributes.value ?? "";
      if (param.value !== value) {
        values.value = valueText(param, avatar);
        written.set(param, asWritten(param, avatar));
      } else if (isMisreadNumber(text)) {
        values.value = text.replace(",", ".").replace("\u2212", "-");
      }
      const rules = avatar.params.get(param.id);
      if (rules && "u8" in element.attributes && (param.value !== value || param.u8 !== u8)) {
        values.u8 = String(byteOf(rules, written.get(param) ?? param));
      }
      this.#set(element, values);
    }
    for (const { element } of removed) this.#remove(element);
    const keys = old[0] ? Object.keys(old[0].element.attributes) : PARAM_ATTRIBUTES.terse;
    for (const [param, after] of added) this.#insert(paramTag(param, keys, avatar), after?.element);
    return wanted.map((param) => written.get(param) ?? param);
  }

  #textures(wanted: ShapeTexture[], lastParam: XmlElement | undefined): void {
    const { kept, removed, added } = matchItems(
      this.#read("texture", readTexture),
      wanted,
      ({ te }: ShapeTexture) => te,
    );
    for (const [old, { uuid }] of kept) if (uuid !== old.uuid) this.#set(old.element, { uuid });
    for (const { element } of removed) this.#remove(element);
    for (const [{ te, uuid }, after] of added)
      this.#insert(emptyTag("texture", { te, uuid }), after?.element ?? lastParam);
  }

  /** Rewrites the dumped joints that the edit moves, or that were already wrong. */
  #joints(old: Shape, edited: Shape): void {
    const dumped = this.#archetype.children.filter(({ name }) => name === "bone" || name === "collision_volume");
    if (dumped.length === 0) return;
    const jointsOf = (shape: Shape): Map<string | undefined, Joint> =>
      new Map(computeJoints(shape, this.#avatar).map((joint) => [joint.name, joint]));
    const [before, after] = [jointsOf(old), jointsOf(edited)];
    const namesIn = (name: string): unknown[] =>
      childrenNamed(this.#archetype, name).map((each) => each.attributes.name);
    // Sliders do not decide these: the pelvis is dumped where an animation had it, and a worn mesh sets the others.
    const fixed = {
      position: new Set(["mPelvis", ...namesIn("joint_offset")]),
      scale: new Set(namesIn("joint_scale")),
    };

    for (const element of dumped) {
      const { name } = element.attributes;
      const [from, to] = [before.get(name), after.get(name)];
      const values: Record<string, string> = {};
      for (const key of ["position", "scale"] as const) {
        const parts = element.attributes[key]?.trim().split(/\s+/).map(Number);
        if (!from || !to || !parts || fixed[key].has(name)) continue;
        if (!isNear(to[key], from[key], 5e-7) || !isNear(to[key], parts, DUMP_ERROR))
          values[key] = formatVector(to[key]);
      }
      this.#set(element, values);
    }
  }
}

function isNear(vector: Vector, other: number[], tolerance: number): boolean {
  return vector.every((part, axis) => Math.abs(part - (other[axis] ?? Number.NaN)) <= tolerance);
}

interface PatchOptions {
  /** The tree of the text, where the caller has it already. */
  root?: XmlElement;
  /** To set on the root element. */
  attributes?: Record<string, string | null>;
}

/** Makes archetype XML hold `shapes`, one for each of its archetypes. All else in it stays, as US-ASCII. */
export function patchArchetypes(
  text: string,
  shapes: readonly Shape[],
  avatar: Avatar,
  { root = parseXml(text), attributes }: PatchOptions = {},
): string {
  const pairs = childrenNamed(root, "archetype").map((archetype, index) => ({ archetype, shape: shapes[index] }));
  const unopened = pairs.flatMap(({ archetype, shape }): Splice[] => {
    const needsRoom = shape && shape.params.length + shape.textures.length > 0;
    if (!needsRoom || !startTagOf(text, archetype).endsWith("/>")) return [];
    return [{ start: archetype.end - 2, end: archetype.end, text: `>${leadOf(text, archetype)}</archetype>` }];
  });
  if (unopened.length > 0) return patchArchetypes(applySplices(text, unopened), shapes, avatar, { attributes });

  const lineEnd = lineEndOf(text);
  const splices = pairs.flatMap(({ archetype, shape }) =>
    shape ? new ArchetypePatch(text, lineEnd, archetype, shape, avatar).splices : removeElement(text, archetype),
  );
  if (attributes) splices.push(setAttributes(text, root, attributes));
  return toPortableXml(applySplices(text, splices));
}
