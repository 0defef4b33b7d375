import { decodeLatin1, parseUuid } from "@gridlens/core";
import type { XmlElement } from "@gridlens/shape/xml";
import { type Format, readWhole } from "../format.ts";
import { parseXmlAsset } from "../llsd/xml.ts";

/** An object as OpenSimulator stores it. Second Life keeps its objects on the server. */
export interface ObjectFacts {
  kind: "object";
  /** Those of the root prim. */
  name: string | null;
  creator: string | null;
  prims: number;
}

const ROOT = /^(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?<(?:SceneObjectGroup|CoalescedObject)[\s>]/;

function primsIn(element: XmlElement): XmlElement[] {
  return element.name === "SceneObjectPart" ? [element] : element.children.flatMap(primsIn);
}

export const object: Format<ObjectFacts> = {
  kind: "object",
  matches: (head) => ROOT.test(decodeLatin1(head.subarray(0, 128))),

  read(source) {
    const prims = primsIn(parseXmlAsset(readWhole(source)));
    const field = (wanted: string): XmlElement | undefined => prims[0]?.children.find(({ name }) => name === wanted);
    const creator = parseUuid(field("CreatorID")?.children[0]?.text ?? "");
    const facts = { kind: "object", name: field("Name")?.text ?? null, creator, prims: prims.length } as const;
    return { facts, end: null, extension: "xml" };
  },
};
