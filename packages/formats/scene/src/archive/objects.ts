import { type ByteSource, checkLimit, GridlensError } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { type LinkSet, type OnFault, throwFault } from "../model.ts";
import { placeChild, rounded } from "../prim/placement.ts";
import { readPast } from "../values.ts";
import { type Part, readPart } from "./part.ts";

export interface ObjectOptions {
  /** Whether the object stands in a region. The positions inside an asset mean nothing, and are left `null`. */
  placed?: boolean;
  /** With this, damage is reported and all the prims before it are kept. Without it, damage is thrown. */
  onFault?: OnFault;
}

/** Several objects that were taken as one are groups inside groups. */
function readGroup(reader: XmlReader, groups: Part[][], onFault: OnFault): void {
  const parts: Part[] = [];
  const add = (): void => {
    if (parts.push(readPart(reader, onFault)) === 1) groups.push(parts);
    checkLimit("prims", Math.max(parts.length, groups.length), "prims");
  };
  for (const name of reader.children()) {
    if (name === "SceneObjectPart") add();
    else if (name === "SceneObjectGroup") readGroup(reader, groups, onFault);
    else if (name === "RootPart" || name === "OtherParts") for (const _ of reader.descendants("SceneObjectPart")) add();
  }
}

function linkSetOf(parts: Part[], placed: boolean): LinkSet {
  const [root] = parts;
  if (placed && root?.groupPosition) {
    const { groupPosition, rotation } = root;
    for (const { prim, offset } of parts) {
      prim.position = rounded(prim === root.prim ? groupPosition : placeChild(groupPosition, rotation, offset));
    }
  }
  return { root: root?.prim ?? null, prims: parts.map(({ prim }) => prim) };
}

/**
 * Reads the link sets in OpenSimulator's object XML: a file under `objects/` of a region archive, or an object asset.
 * Like OpenSimulator, it accepts XML that is not well-formed.
 *
 * @example
 * const [chair] = parseObjects(bytes, { placed: true });
 * console.log(chair.root.name, chair.prims.flatMap((prim) => prim.references));
 */
export function parseObjects(input: Uint8Array | ByteSource, options: ObjectOptions = {}): LinkSet[] {
  const { placed = false, onFault = throwFault } = options;
  const groups: Part[][] = [];
  readPast(onFault, () => {
    const reader = new XmlReader(input, { lenient: true });
    if (reader.name !== "SceneObjectGroup" && reader.name !== "CoalescedObject") {
      throw new GridlensError("wrong-format", "its XML is no object");
    }
    readGroup(reader, groups, onFault);
  });
  return groups.map((parts) => linkSetOf(parts, placed));
}
