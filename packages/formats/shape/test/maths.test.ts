import { expect, test } from "vitest";
import {
  byteToValue,
  computeHeight,
  describeShape,
  formatHeight,
  parseHeight,
  sliderTabs,
  sliderToValue,
  standardAvatar,
  valueToByte,
  valueToSlider,
} from "../src/index.ts";
import { computeJoints } from "../src/maths/joints.ts";
import { drivenValue } from "../src/maths/weights.ts";
import { formatFixed } from "../src/numbers.ts";
import { shapeOf } from "./shapes.ts";

const { params } = standardAvatar();
const HEIGHT = params.get(33);

test("the table has the viewer's params, joints and tabs", () => {
  expect([params.size, standardAvatar().joints.length]).toEqual([672, 159]);
  expect(params.get(664)).toMatchObject({ min: -1.3, max: 1.3 });
  const tabs = sliderTabs().filter(({ wearable }) => wearable === "shape");
  expect(tabs.map(({ label, sliders }) => `${label} ${sliders.length}`).join()).toBe(
    "Body 4,Head 11,Eyes 11,Ears 4,Nose 11,Mouth 9,Chin 9,Torso 14,Legs 9",
  );
});

test("converts between value, byte and slider", () => {
  expect([valueToByte(HEIGHT, -0.15), valueToSlider(HEIGHT, -0.15)]).toEqual([127, 50]);
  expect(sliderToValue(HEIGHT, 70)).toBeCloseTo(0.71, 6);
  expect([valueToByte(HEIGHT, 9), valueToSlider(HEIGHT, -9)]).toEqual([255, 0]);
  expect([126, 127, 128, 255].map((byte) => Math.sign(byteToValue({ min: -1, max: 1 }, byte)))).toEqual([-1, 0, 0, 1]);
});

test("an exact half rounds down on a slider, and to even in print", () => {
  expect(valueToSlider({ min: 0, max: 1 }, 0.125)).toBe(12);
  expect([0.125, 0.375, -0.125, 0.126].map((value) => formatFixed(value, 2))).toEqual([
    "0.12",
    "0.38",
    "-0.12",
    "0.13",
  ]);
});

test("2,066 bytes of the sent params do not survive the trip through a value, as in 32-bit floats", () => {
  const sent = [...params.values()].filter(({ group }) => group === 0 || group === 3);
  const moved = sent.flatMap((param) =>
    [...Array(256).keys()].filter((byte) => valueToByte(param, byteToValue(param, byte)) !== byte),
  );
  expect([sent.length, moved.length]).toEqual([253, 2066]);
});

test("a driven param rises, holds and falls", () => {
  const at = (x) => drivenValue({ min: 0, max: 8 }, [0, 1, 3, 4, 6], { min: 10, max: 20 }, x);
  expect([0, 2, 3.5, 5, 7].map(at)).toEqual([10, 15, 20, 15, 10]);
});

test("a slider of the other sex acts at its default", () => {
  expect(computeJoints(shapeOf({ 80: 1, 507: 2 }))).toEqual(computeJoints(shapeOf({ 80: 1 })));
  expect(computeJoints(shapeOf({ 80: 0, 507: 2 }))).not.toEqual(computeJoints(shapeOf({ 80: 0 })));
});

test("the default heights", () => {
  expect(computeHeight(shapeOf({}))).toEqual({ body: 1.6885, firestorm: 1.8835 });
  expect(computeHeight(shapeOf({ 80: 1 })).body).toBe(1.7733);
});

test("the slider comes from the value, and from the byte only for an unknown id", () => {
  const shape = {
    ...shapeOf({}),
    params: [
      { id: 33, value: 2, u8: 0 },
      { id: 5555, value: 9, u8: 51 },
      { id: 5556, value: 9 },
    ],
  };
  expect(describeShape(shape).params.map(({ slider }) => slider)).toEqual([100, 20, null]);
});

test("reads and prints statures", () => {
  for (const text of ["1.8542m", "1,8542", "185.42 CM", "6ft1", "6 ft 1 in", `6'1"`, "6’1", "73in"])
    expect(parseHeight(text)).toBeCloseTo(1.8542);
  expect(parseHeight("1m85")).toBe(1.85);
  expect(["180", "1.80 metres", "1,8 meters tall", "180 centimetres"].map(parseHeight)).toEqual([1.8, 1.8, 1.8, 1.8]);
  expect(["70", "tall", "6ft13", "-1m", ""].map(parseHeight)).toEqual(Array(5).fill(null));
  expect([1.751, 1.8287].map(formatHeight)).toEqual(["1.751 m (5 ft 8.9 in)", "1.829 m (6 ft 0.0 in)"]);
});
