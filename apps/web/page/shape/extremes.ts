// Shapes at the ends of the sliders, on which a garment is most likely to break.
import { type Shape, setSliders } from "@gridlens/shape";

export interface Extreme {
  name: string;
  /** Positions by the label of the slider. Those of the other sex do nothing. */
  sliders: Record<string, number>;
}

// biome-ignore format: a table
export const EXTREMES: readonly Extreme[] = [
  { name: "Heaviest", sliders: { "Body Fat": 100, "Body Thickness": 100, "Love Handles": 100 } },
  { name: "Thinnest", sliders: {
    "Body Fat": 0, "Body Thickness": 0, "Torso Muscles": 0, "Leg Muscles": 0, "Breast Size": 0, Pectorals: 100,
    "Butt Size": 0, "Belly Size": 0, "Love Handles": 0, "Saddle Bags": 0, "Hip Width": 0 } },
  { name: "Fullest curves", sliders: {
    "Breast Size": 100, Pectorals: 0, "Butt Size": 100, "Hip Width": 100, "Saddle Bags": 100, "Love Handles": 0 } },
  { name: "Biggest belly", sliders: { "Belly Size": 100, "Love Handles": 100 } },
  { name: "Most muscular", sliders: { "Torso Muscles": 100, "Leg Muscles": 100, Shoulders: 100, "Neck Thickness": 100 } },
  { name: "Tallest", sliders: {
    Height: 100, "Leg Length": 100, "Torso Length": 100, "Hip Length": 100, "Neck Length": 100, "Arm Length": 100 } },
  { name: "Shortest", sliders: {
    Height: 0, "Leg Length": 0, "Torso Length": 0, "Hip Length": 0, "Neck Length": 0, "Arm Length": 0 } },
];

export function atExtreme(shape: Shape, { sliders }: Extreme): Shape {
  const edits = Object.entries(sliders).map(([param, amount]) => ({ param, mode: "to" as const, amount }));
  return setSliders({ ...shape, wearable: null }, edits);
}
