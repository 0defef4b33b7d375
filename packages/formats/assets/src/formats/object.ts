import { parseUuid } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { type Format, labelOf } from "../format.ts";
import { xmlRootOf } from "../llsd/xml.ts";

/** An object as OpenSimulator stores it. Second Life keeps its objects on the server. */
export interface ObjectFacts {
  kind: "object";
  /** Those of the root prim. */
  name: string | null;
  creator: string | null;
  prims: number;
}

const ROOTS = ["SceneObjectGroup", "CoalescedObject"];

function readRootPrim(reader: XmlReader, facts: ObjectFacts): void {
  for (const field of reader.children()) {
    if (field === "Name") facts.name ??= labelOf(reader.text());
    // An id is wrapped in <UUID>, or in <Guid> in old files.
    else if (field === "CreatorID") for (const _ of reader.children()) facts.creator ??= parseUuid(reader.text());
  }
}

/** The elements of a prim that hold many others. The reader passes quickly over runs of simple ones, a level at a time. */
const NESTING = new Set(["Shape", "TaskInventory", "TaskInventoryItem"]);

function skipElement(reader: XmlReader): void {
  for (const _ of reader.childrenAmong(NESTING)) skipElement(reader);
}

export const object: Format<ObjectFacts> = {
  kind: "object",
  matches: (head) => ROOTS.includes(xmlRootOf(head) ?? ""),

  // Prim by prim, since a link set can have 10,000 of them.
  read(source) {
    const reader = new XmlReader(source, { lenient: true });
    const facts: ObjectFacts = { kind: "object", name: null, creator: null, prims: 0 };
    for (const _ of reader.descendants("SceneObjectPart")) {
      if (facts.prims++ === 0) readRootPrim(reader, facts);
      else skipElement(reader);
    }
    return { facts, end: null, extension: "xml" };
  },
};
