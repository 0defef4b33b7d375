import { escapeAttribute } from "@gridlens/core/xml/internal";
import type { Avatar } from "../../avatar/avatar.ts";
import { computeJoints } from "../../maths/joints.ts";
import { paramsById, type Shape, type ShapeParam } from "../../shape.ts";
import { isBodyPart, WEARABLE_TYPES } from "../../wearable/layout.ts";
import { DECLARATION } from "../../xml/portable.ts";
import { completeParams } from "../complete.ts";
import { ROOT_NAME, ROOT_VERSION } from "./read.ts";
import { asWritten, type Dialect, emptyTag, formatVector, PARAM_ATTRIBUTES, paramTag } from "./tags.ts";

function unknownParams(shape: Shape, avatar: Avatar): ShapeParam[] {
  return [...paramsById(shape).values()].filter(({ id }) => !avatar.params.has(id));
}

/** The sliders of the four body parts, each part after a comment. */
function terseLines(shape: Shape, avatar: Avatar): string[] {
  const tag = (param: ShapeParam): string => paramTag(param, PARAM_ATTRIBUTES.terse, avatar);
  const params = [...paramsById(shape).values()].sort((a, b) => a.id - b.id);
  const parts = WEARABLE_TYPES.filter((type) => isBodyPart(type) || type === shape.wearable).flatMap((type) => {
    const sliders = params.filter(
      ({ id }) => avatar.params.get(id)?.wearable === type && avatar.params.get(id)?.isSlider,
    );
    return sliders.length > 0 ? [`<!-- wearable: ${type} -->`, ...sliders.map(tag)] : [];
  });
  return [...parts, ...unknownParams(shape, avatar).map(tag)];
}

function paramLines(shape: Shape, dialect: Dialect | undefined, avatar: Avatar): string[] {
  if (dialect === "terse") return terseLines(shape, avatar);
  const params = dialect
    ? [...completeParams(shape, () => true, avatar), ...unknownParams(shape, avatar)]
    : shape.params;
  const keys = PARAM_ATTRIBUTES[dialect ?? (params.some(({ u8 }) => u8 !== undefined) ? "ssa" : "terse")];
  return params.map((param) => paramTag(param, keys, avatar));
}

/** The root at the origin, then the bones and the collision volumes, each by name as the viewer lists them. */
function jointLines(shape: Shape, avatar: Avatar): string[] {
  const written = { ...shape, params: shape.params.map((param) => asWritten(param, avatar)) };
  const lines = computeJoints(written, avatar).map(({ name, position, scale }, index) => {
    const element = avatar.joints[index]?.kind === "volume" ? "collision_volume" : "bone";
    return emptyTag(element, { name, position: formatVector(position), scale: formatVector(scale) });
  });
  const root = emptyTag("root", { name: "mRoot", position: formatVector([0, 0, 0]), scale: formatVector([1, 1, 1]) });
  return [root, ...lines.sort()];
}

/** New archetype XML, laid out as the viewer's. Without a dialect it holds just the params that the shapes give. */
export function writeArchetypes(shapes: readonly Shape[], dialect: Dialect | undefined, avatar: Avatar): string {
  const archetypes = shapes.map((shape) => {
    const lines = [
      ...paramLines(shape, dialect, avatar),
      ...shape.textures.map(({ te, uuid }) => emptyTag("texture", { te, uuid })),
      ...(dialect === "full" ? jointLines(shape, avatar) : []),
    ];
    const body = lines.map((line) => `\t\t${line}\n`).join("");
    return `\t<archetype name="${escapeAttribute(shape.name ?? "???")}">\n${body}\t</archetype>\n\n`;
  });
  return `${DECLARATION}\n<${ROOT_NAME} version="${ROOT_VERSION}">\n\n${archetypes.join("")}</${ROOT_NAME}>\n`;
}
