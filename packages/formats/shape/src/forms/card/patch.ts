import { GridlensError } from "@gridlens/core";
import { type Avatar, SEX_ID } from "../../avatar/avatar.ts";
import { lineEndOf } from "../../lines.ts";
import { valueToSlider } from "../../maths/scales.ts";
import { sexOf } from "../../maths/weights.ts";
import { paramsById, type Shape } from "../../shape.ts";
import { applySplices, type Splice } from "../splice.ts";
import { parseCard } from "./read.ts";
import { bodyOf } from "./text.ts";
import { nameText, tabBlocks } from "./write.ts";

/** Makes a card hold `shape` by changing its numbers where they stand. What it lacks is added at its end. */
export function patchCard(text: string, shape: Shape, avatar: Avatar): string {
  const { language, name, sexes, positions } = parseCard(text, avatar);
  const [params, sex] = [paramsById(shape), sexOf(shape)];
  const statesSex = params.has(SEX_ID) && !params.get(SEX_ID)?.assumed;
  const placed = new Set<number>();
  const splices: Splice[] = positions.flatMap(({ sliders, says, start, end }) => {
    const given = sliders.filter(({ id }) => params.has(id));
    const slider = given.find((each) => each.sex === sex) ?? given[0];
    for (const { id } of sliders) placed.add(id);
    const position = slider ? valueToSlider(slider, params.get(slider.id)?.value ?? 0) : says;
    return position === says ? [] : { start, end, text: String(position) };
  });
  for (const { says, start, end } of statesSex ? sexes : []) {
    const isSwitch = /^male\W/i.test(text.slice(start, end));
    if (says !== sex) splices.push({ start, end, text: isSwitch ? `Sex: ${sex}` : sex });
  }
  const wanted = nameText(shape.name ?? "");
  if (name && wanted !== "" && shape.name !== name.says)
    splices.push({ start: name.start, end: name.end, text: wanted });

  const head = [
    ...(name || wanted === "" ? [] : [`Name: ${wanted}`]),
    ...(statesSex && sexes.length === 0 ? [`Sex: ${sex}`] : []),
  ];
  // Where a dash clings to every number it parts them from their labels, so added lines must have it too.
  const parting = positions.length > 0 && positions.every(({ isDashed }) => isDashed) ? " -" : ": ";
  const rest = { ...shape, params: shape.params.filter(({ id }) => !placed.has(id)) };
  const added = [
    ...(head.length > 0 ? [head] : []),
    ...tabBlocks(rest, statesSex ? sex : null, avatar, language, parting),
  ];
  const { start, end } = bodyOf(text);
  if (added.length > 0) {
    const lines = [
      ...(/[\r\n]$/.test(text.slice(0, end)) ? [] : [""]),
      ...added.flatMap((block) => ["", ...block]),
      "",
    ];
    splices.push({ start: end, end, text: lines.join(lineEndOf(text)) });
  }
  const patched = applySplices(text, splices);
  const after = parseCard(patched, avatar);
  const isRead = (id: number): boolean => after.positions.some(({ sliders }) => sliders.some((each) => each.id === id));
  const lost = shape.params.find(
    ({ id }) =>
      id !== SEX_ID &&
      !isRead(id) &&
      after.unused.some(({ doubt }) => doubt?.includes(`"${avatar.params.get(id)?.label}"`)),
  );
  if (lost || (statesSex && after.sexes.length === 0)) {
    const what = lost ? `"${avatar.params.get(lost.id)?.label}"` : "the sex";
    throw new GridlensError("ambiguous", `the card would give ${what} in several ways; remove those lines first`);
  }
  if (start === 0) return patched;
  // A notecard counts the bytes of its text.
  const length = new TextEncoder().encode(patched.slice(start, end + patched.length - text.length)).length;
  return patched.replace(/^(Text length )\d+/m, `$1${length}`);
}
