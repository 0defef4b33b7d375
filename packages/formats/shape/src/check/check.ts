import { type DecodedText, decodeText } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import type { ShapeFormat } from "../detect.ts";
import { pickShape } from "../edit/select.ts";
import { patchArchetypes } from "../forms/archetype/patch.ts";
import { readArchetypes } from "../forms/archetype/read.ts";
import { describeUnused } from "../forms/card/read.ts";
import { formatOf, READERS } from "../forms/read.ts";
import { staleHeight, withFreshHeight } from "../forms/visual-params.ts";
import { hasComma } from "../forms/wearable.ts";
import { writeShapeFile } from "../forms/write.ts";
import { mapShapes, type ReadContext, type ShapeContent, type ShapeFile } from "../shape.ts";
import { readWearableText } from "../wearable/parse.ts";
import { type Finding, finding } from "./finding.ts";
import { checkImportable, soundRoot } from "./importers.ts";
import { checkValues } from "./values.ts";

/** The result of checking a file. */
export interface ShapeCheck {
  format: ShapeFormat;
  /** Whether no finding is an error. */
  ok: boolean;
  /** In the order of their lines. */
  findings: Finding[];
}

export interface CheckOptions {
  /** Look at the params of only this archetype, by name or by number from 1. */
  archetype?: string | number;
}

function checkWearableText({ text, encoding, bom }: DecodedText): Finding[] {
  const findings = readWearableText(text)
    .params.filter((param) => hasComma(text, param))
    .map((param) =>
      finding(
        "error",
        "decimal-comma",
        `the value of id ${param.id} has a decimal comma, which viewers misread`,
        param,
      ),
    );
  if (bom || encoding.startsWith("utf-16")) {
    findings.push(
      finding("error", "encoding", "viewers read a wearable only as UTF-8 without a byte-order mark", { line: 1 }),
    );
  }
  return findings;
}

function checkNpcHeight(text: string, avatar: Avatar): Finding[] {
  const stale = staleHeight(text, avatar);
  if (!stale) return [];
  const message = `"height" is ${stale.given}, but the sliders give ${stale.actual.toFixed(3)}; OpenSimulator sizes the NPC by "height"`;
  return [finding("warning", "stale-height", message, stale)];
}

/** Reads a file as far as it can be read, and gives its findings with the fixed shapes. */
function examine(
  bytes: Uint8Array,
  { archetype }: CheckOptions,
  avatar: Avatar,
): { findings: Finding[]; fixed: ShapeFile; root?: XmlElement } {
  const decoded = decodeText(bytes);
  const { text } = decoded;
  const format = formatOf(text);
  const findings: Finding[][] = [];
  const context: ReadContext = {
    avatar,
    warn() {},
    refuse({ code, message, line }) {
      // An unknown root version has a finding of its own.
      if (code !== "unsupported") findings.push([finding("error", "unreadable-element", message, { line })]);
    },
  };

  let content: ShapeContent;
  const root = format === "xml" ? parseXml(text) : undefined;
  if (root) {
    content = { shapes: readArchetypes(root, context), source: { format: "xml", text } };
    findings.push(checkImportable(decoded, root));
  } else {
    content = READERS[format](text, context);
    if (format === "wearable" && content.source) findings.push(checkWearableText(decoded));
    if (format === "params") findings.push(checkNpcHeight(text, avatar));
    for (const unused of content.unused ?? [])
      findings.push([
        finding("warning", unused.doubt ? "unclear-line" : "unused-line", describeUnused(unused), unused),
      ]);
  }
  const chosen = archetype === undefined ? null : pickShape(content, archetype);
  const shapes = mapShapes(content.shapes, (shape) => {
    if (chosen && shape !== chosen) return shape;
    const result = checkValues(shape, avatar);
    findings.push(result.findings);
    return result.fixed;
  });
  return { findings: findings.flat(), fixed: { ...content, format, shapes, warnings: [] }, root };
}

/**
 * Checks a file, and can then fix it without reading it again.
 *
 * @example
 * const { check, mend } = examineShapeFile(bytes);
 * if (!check.ok) writeFileSync("fixed.xml", mend());
 */
export function examineShapeFile(
  bytes: Uint8Array,
  options: CheckOptions = {},
  avatar: Avatar = standardAvatar(),
): { check: ShapeCheck; mend(): string } {
  const { findings, fixed, root } = examine(bytes, options, avatar);
  findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const text = fixed.source?.text ?? "";
  if (findings.some(({ code }) => code === "stale-height"))
    fixed.source = { format: "params", text: withFreshHeight(text, avatar) };
  return {
    check: { format: fixed.format, ok: findings.every(({ severity }) => severity !== "error"), findings },
    mend: () =>
      root
        ? patchArchetypes(text, fixed.shapes, avatar, { root, attributes: soundRoot(root) })
        : writeShapeFile(fixed, {}, avatar),
  };
}

/**
 * Finds what is wrong with a shape file in any form. It throws only where the file cannot be read at all.
 *
 * @example
 * for (const { severity, message } of checkShapeFile(bytes).findings) console.log(severity, message);
 */
export function checkShapeFile(
  bytes: Uint8Array,
  options: CheckOptions = {},
  avatar: Avatar = standardAvatar(),
): ShapeCheck {
  return examineShapeFile(bytes, options, avatar).check;
}

/**
 * The text of a file in the same form, without its fixable findings. Sound lines stay as they are.
 *
 * @example
 * writeFileSync("fixed.xml", mendShapeFile(readFileSync("dancer.xml")));
 */
export function mendShapeFile(
  bytes: Uint8Array,
  options: CheckOptions = {},
  avatar: Avatar = standardAvatar(),
): string {
  return examineShapeFile(bytes, options, avatar).mend();
}
