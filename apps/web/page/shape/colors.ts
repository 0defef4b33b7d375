/** The skin of the shape, and of the second shape. */
export const SKIN_COLORS: readonly string[] = ["#b9c8d2", "#e0a678"];
export const EYE_COLOR = "#4a5763";

const MESH_SKIN = "#dcb09a";
/** These stand out against skin, so that it is seen where it comes through. */
const CLOTH_COLORS = ["#3f8f86", "#b5485d", "#5b6fc0", "#c9a227", "#8a5cb0"];

/** A colour for each worn file. Its name is the only hint of whether it is a part of a body or a garment. */
export function colorsOf(models: readonly { path: string }[]): string[] {
  let garments = 0;
  return models.map(({ path }) => {
    const name = path.replace(/^.*\//, "");
    if (/eye(?:s|balls?)\b/i.test(name)) return EYE_COLOR;
    if (/(?:body|head|hands|feet)\b/i.test(name)) return MESH_SKIN;
    return CLOTH_COLORS[garments++ % CLOTH_COLORS.length] ?? MESH_SKIN;
  });
}
