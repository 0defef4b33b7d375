import { decodeText, GridlensError } from "@gridlens/core";
import { rootNameOf } from "@gridlens/core/xml/internal";
import { resemblesCard } from "./forms/card/resemble.ts";
import { findHeader } from "./forms/csv/header.ts";

/**
 * A form in which shapes are stored. `params` is the VisualParams bytes as text, or in an NPC appearance notecard.
 * `card` is a style card: labels and slider positions as plain text.
 */
export type ShapeFormat = "xml" | "wearable" | "params" | "json" | "csv" | "card";

/** How much of the start of a file `detectShapeFormat` looks at. */
export const SHAPE_HEAD_BYTES = 4096;

const WEARABLE = /^\s*(?:LLWearable\s+version\s|type \d+\s+parameters \d+\s|\d\d?\r*\n.*\r*\n.*\s+permissions 0\s)/i;
/** A tool that reorders keys can move `format` far down, so the marks of the other two large keys count too. */
const SHAPE_JSON =
  /"format"\s*:\s*"gridlens-shape"|"exportedValue"\s*:|"source"\s*:\s*\{[^{}]*(?:<linden_genepool|"LLWearable )/;
/** The lengths that viewers have sent: in 2009, then with physics, the appearance version and hover. */
const PARAM_COUNTS = [218, 251, 252, 253];

function isAppearance(text: string): boolean {
  const has = (key: string): boolean => text.toLowerCase().includes(`<key>${key}</key>`);
  return has("visualparams") || (has("serial") && has("height") && has("wearables"));
}

function isByteText(text: string): boolean {
  const list = text.trim().split(",");
  if (PARAM_COUNTS.includes(list.length)) return list.every((item) => /^\s*\d+\s*$/.test(item) && Number(item) < 256);
  const run = text.replace(/[\r\n]/g, "").trim();
  if (/^[\da-f]+$/i.test(run)) return PARAM_COUNTS.includes(run.length / 2);
  const digits = /^([A-Za-z\d+/]+)={0,2}$/.exec(run)?.[1]?.length ?? 0;
  return run.length % 4 === 0 && PARAM_COUNTS.includes(Math.floor(digits * 0.75));
}

function headText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes.subarray(0, SHAPE_HEAD_BYTES), { partial: true }).text;
  } catch (error) {
    if (error instanceof GridlensError) return "";
    throw error;
  }
}

export function detectInText(text: string): ShapeFormat | null {
  if (WEARABLE.test(text)) return "wearable";
  const root = rootNameOf(text);
  if (root === "linden_genepool") return "xml";
  if (root === "llsd") return isAppearance(text) ? "params" : null;
  if (text.startsWith("Linden text version"))
    return isAppearance(text) ? "params" : resemblesCard(text) ? "card" : null;
  if (root !== undefined) return null;
  if (/^\s*\{/.test(text)) return SHAPE_JSON.test(text) ? "json" : null;
  if (/(?:^|[,;\t|]) *"?gridlens-shape-\d+"? *(?:$|[,;\t|])/im.test(text)) return "csv";
  if (isByteText(text)) return "params";
  return resemblesCard(text) ? (findHeader(text) ? "csv" : "card") : null;
}

/**
 * The form of shape or wearable that a file holds, or `null`. Its first `SHAPE_HEAD_BYTES` are enough.
 *
 * @example
 * detectShapeFormat(readFileSync("dancer.xml")); // "xml"
 */
export function detectShapeFormat(bytes: Uint8Array): ShapeFormat | null {
  return detectInText(headText(bytes));
}
