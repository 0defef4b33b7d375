// A ruler and the head units, drawn beside a figure and in its plane, so that they hold at any angle and zoom.
import type { Measures } from "@gridlens/shape/figure";
import {
  BufferGeometry,
  CanvasTexture,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
} from "three";

/** A blue and an orange that show on the light page and on the dark. */
const COLORS = { ruler: "#3b78c4", heads: "#b8651b" };
/** How far from the middle each scale stands, in metres: outside the hips, and where the arms hide little. */
const ASIDE = 0.5;
const LABEL_HEIGHT = 0.075;

const lineMaterials = {
  ruler: new LineBasicMaterial({ color: COLORS.ruler }),
  heads: new LineBasicMaterial({ color: COLORS.heads, transparent: true, opacity: 0.7 }),
};
const labelMaterials = new Map<string, SpriteMaterial>();

function labelAt(x: number, y: number, text: string, color: string): Sprite {
  let material = labelMaterials.get(color + text);
  if (!material) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 160, height: 64 });
    const pen = canvas.getContext("2d");
    // Each label lies on a plate of its own, so that it can be read in front of an arm.
    if (pen) {
      Object.assign(pen, { font: "600 42px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
      const width = pen.measureText(text).width + 26;
      pen.fillStyle = color;
      pen.roundRect(80 - width / 2, 4, width, 56, 14);
      pen.fill();
      pen.fillStyle = "#fff";
      pen.fillText(text, 80, 34);
    }
    const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
    material = new SpriteMaterial({ map, depthTest: false, toneMapped: false });
    labelMaterials.set(color + text, material);
  }
  const sprite = new Sprite(material);
  sprite.position.set(x, y, 0);
  sprite.scale.set(2.5 * LABEL_HEIGHT, LABEL_HEIGHT, 1);
  return sprite;
}

/** The guides for a figure whose bare soles lie `shoes` above the floor. */
export function guidesFor({ stature, headHeight }: Measures, shoes: number): Group {
  const group = new Group();
  const crown = shoes + stature;
  const tenths = Math.min(40, Math.ceil(10 * crown));
  const ruler = [-ASIDE, 0, 0, -ASIDE, tenths / 10, 0];
  for (let tenth = 0; tenth <= tenths; tenth++) {
    const [y, isMajor] = [tenth / 10, tenth % 5 === 0];
    ruler.push(-ASIDE, y, 0, -ASIDE + (isMajor ? 0.06 : 0.03), y, 0);
    if (isMajor) group.add(labelAt(-ASIDE - 0.1, y, `${y.toFixed(1)} m`, COLORS.ruler));
  }
  const heads = [ASIDE, shoes, 0, ASIDE, crown, 0];
  for (let unit = 0; unit < Math.min(20, stature / headHeight); unit++) {
    const top = crown - unit * headHeight;
    heads.push(0.08 - ASIDE, top, 0, ASIDE + 0.03, top, 0);
    if (top - headHeight / 2 > shoes)
      group.add(labelAt(ASIDE + 0.06, top - headHeight / 2, String(unit + 1), COLORS.heads));
  }
  for (const [points, material] of [
    [ruler, lineMaterials.ruler],
    [heads, lineMaterials.heads],
  ] as const)
    group.add(
      new LineSegments(new BufferGeometry().setAttribute("position", new Float32BufferAttribute(points, 3)), material),
    );
  return group;
}

export function disposeGuides(guides: Group): void {
  for (const child of guides.children) if (child instanceof LineSegments) child.geometry.dispose();
  guides.removeFromParent();
}
