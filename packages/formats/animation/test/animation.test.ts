import {
  degreesBetween,
  findJoint,
  foldJoints,
  fromAngles,
  importBvh,
  poseSampler,
  readAnimation,
  readBvh,
  timeAfter,
  writeAnimation,
  writeBvh,
} from "@gridlens/animation/internal";
import { bvhOf } from "@gridlens/testing/uploads";
import { describe, expect, test } from "vitest";
import { multiply, toAngles } from "../src/rotation.ts";

const imported = (bytes, settings) => importBvh(readBvh(bytes).bvh, settings).animation;
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
const HALF = Math.SQRT1_2;

test("joints are known by their names and aliases, in the right capitals", () => {
  const names = ["rForeArm", "avatar_mTail3", "Left_Hind_Foot", "R Upper Leg", "BELLY", "Hip", "avatar_BELLY", "mRoot"];
  expect(names.map((name) => findJoint(name)?.name)).toEqual([
    "mElbowRight",
    "mTail3",
    "Left Hind Foot",
    "R Upper Leg",
    "BELLY",
    undefined,
    undefined,
    undefined,
  ]);
});

test.each(["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"])(
  "angles in the order %s come back as the same rotation",
  (order) => {
    for (const degrees of [
      [10, -70, 160],
      [90, 90, 90],
      [-90, -90, -90],
      [0, 0, 0],
    ]) {
      const rotation = fromAngles(degrees, order);
      expect(degreesBetween(fromAngles(toAngles(rotation, order), order), rotation)).toBeLessThan(0.001);
    }
  },
);

describe("importing a BVH file", () => {
  test("turns its axes to the viewer's, and measures only the pelvis from the first frame", () => {
    // The hip starts a quarter turn about Y, so a step along the file's X is a step forward.
    const { tracks } = imported(
      bvhOf(
        ["hip", "abdomen"],
        [
          [0, 40, 0, 0, 0, 90, 10],
          [10, 40, 0, 0, 0, 90, 90],
        ],
      ),
    );
    expect(tracks.map(({ name }) => name)).toEqual(["mPelvis", "mTorso"]);
    expect(tracks[0].positions[0].value).toEqual(near([0.254, 0, 0]));
    expect(tracks[0].rotations[0].value).toEqual(near([0, 0, 0, 1]));
    expect(tracks[1]).toMatchObject({
      positions: [],
      priority: 2,
      rotations: [{ time: 0, value: near([0, HALF, 0, HALF]) }],
    });
  });

  test("applies the first channel last", () => {
    const { tracks } = imported(bvhOf(["hip"], [[], [0, 0, 0, 90, 90]]));
    expect(tracks[0].rotations[0].value).toEqual(near([0.5, 0.5, -0.5, 0.5]));
  });

  test("drops the frames that lie on a line, and keeps a corner", () => {
    const heights = [0, 0, 1, 2, 3, 4, 3, 2, 1, 0];
    const { tracks, duration } = imported(
      bvhOf(
        ["hip"],
        heights.map((y) => [0, y]),
        0.5,
      ),
    );
    expect([duration, tracks[0].positions.map(({ time }) => time)]).toEqual([4, [0, 2, 4]]);
  });

  test("brings back the frame after the one that strayed most, once it keeps a later one", () => {
    // Frame 2 strays a little and is dropped. Frame 5 is a corner, and brings back frame 3.
    const { tracks } = imported(
      bvhOf(
        ["hip"],
        [0, 5, 5.1, 5, 5, 5, 25].map((degrees) => [0, 0, 0, degrees]),
        1,
      ),
    );
    expect(tracks[0].rotations.map(({ time }) => time + 1)).toEqual([1, 3, 5, 6]);
  });

  test("keeps a smaller turn of a joint that has a long chain below it", () => {
    const frames = [20, 0, 0, 0, 0.15, 0, 0, 0, 0].map((degrees) => [0, 0, 0, 0, degrees]);
    const keys = (names) => imported(bvhOf(names, frames)).tracks[0].rotations.length;
    expect(keys(["hip", ..."abcdefghi"])).toBeGreaterThan(keys(["hip"]));
  });

  test("does not see a turn in the last frame alone, nor a step in the third", () => {
    expect(imported(bvhOf(["hip"], [[], [], [], [0, 0, 0, 30]])).tracks).toEqual([]);
    expect(imported(bvhOf(["hip"], [[], [], [5], []])).tracks).toEqual([]);
    expect(imported(bvhOf(["hip"], [[], [], [], [5]])).tracks).toHaveLength(1);
  });

  test("leaves a collision volume in the file's axes, at priority 0 and at its parent's origin", () => {
    const [track] = imported(bvhOf(["hip", "BELLY"], [[], [0, 0, 0, 0, 0, 0, 90]])).tracks;
    expect(track).toMatchObject({
      priority: 0,
      rotations: [{ value: near([HALF, 0, 0, HALF]) }],
      positions: [{ value: [0, 0, 0] }],
    });
  });

  test("fits the eases into a short animation, unless it loops", () => {
    const file = bvhOf(["hip"], [[], [5]], 0.3);
    expect([imported(file).easeIn, imported(file, { loop: true }).easeIn]).toEqual(near([0.15, 0.3]));
  });
});

describe("a BVH file as editors save it", () => {
  const plain = bvhOf(["hip", "abdomen"], [[], [1.5, 0, 0, 0, 0, 0, 20]]).toString();
  const expected = imported(Buffer.from(plain));
  test.each([
    ["CRLF", plain.replaceAll("\n", "\r\n"), null],
    ["CR and empty lines", plain.replaceAll("\n", "\r\r"), null],
    ["tabs", plain.replace(/(\d) /g, "$1\t"), null],
    ["a byte-order mark", `\ufeff${plain}`, null],
    ["more numbers than channels", `${plain.trim()} 7 7`, null],
    ["a line of spaces", plain.replace("JOINT", "\n \nJOINT"), 7],
    ["a brace after the name", plain.replace("abdomen\n{", "abdomen {"), 7],
    ["an indented count", plain.replace("Frames", "\tFrames"), 17],
    ["small letters", plain.replace("End Site", "End site"), 10],
    ["decimal commas", plain.replaceAll(".", ","), 20],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le"), undefined],
  ])("is read with %s, and names the line that stops a viewer", (_, text, line) => {
    const { bvh, layoutFault } = readBvh(Buffer.from(text));
    expect(layoutFault === null ? null : layoutFault.line).toBe(line);
    expect(importBvh(bvh).animation).toEqual(expected);
    expect(readBvh(writeBvh(bvh)).layoutFault).toBe(null);
    expect(imported(writeBvh(bvh))).toEqual(expected);
  });

  test.each([
    [plain.replace(" 20 0 0", ""), "run out at the joint abdomen", 20],
    [plain.replace("1.5", "1.5f"), '"1.5f" is not a number', 20],
    [plain.replace("Frames: 2", "Frames: 2000000000"), "ends after 2", 20],
    [plain.replace("3 Xrotation", "2"), "the channels of abdomen", 9],
  ])("is refused where it makes no sense (%#)", (text, words, line) => {
    expect(() => readBvh(Buffer.from(text))).toThrow(
      expect.objectContaining({ message: expect.stringContaining(words), line }),
    );
  });
});

test("a joint that is folded away leaves its child pointing where it did", () => {
  const { bvh } = readBvh(bvhOf(["hip", "helper", "chest"], [[], [0, 0, 0, 0, 0, 0, 30, 40, 0, 0, 10, 50]]));
  const { joints } = foldJoints(bvh, new Set([bvh.joints[1]]));
  expect(joints.map(({ name, parent, offset }) => [name, parent, offset[1]])).toEqual([
    ["hip", -1, 4],
    ["chest", 0, 8],
  ]);
  const both = multiply(fromAngles([30, 0, 40], "XZY"), fromAngles([0, 50, 10], "XZY"));
  expect(degreesBetween(fromAngles([...joints[1].angles.subarray(3)], "XZY"), both)).toBeLessThan(0.001);
});

describe("a .anim file", () => {
  const settings = {
    priority: 5,
    loop: true,
    loopIn: 0.5,
    loopOut: 1,
    easeIn: 0.25,
    easeOut: 0.75,
    handPose: 3,
    expression: "express_sad",
  };
  const bytes = writeAnimation(
    imported(bvhOf(["hip"], [[], [0, 0, 0, 0, 0, 170], [0, 400, 0, 0, 0, 190]], 1), settings),
  );

  test("comes back as it was written, with positions held to 5 m", () => {
    const read = readAnimation(bytes);
    expect(read).toMatchObject({ ...settings, duration: 1, constraints: [] });
    expect(read.tracks[0].positions.map(({ value }) => value)).toEqual([[0, 0, 0], near([0, 0, 5])]);
  });

  test("is played the short way round, holds its ends, and loops from its loop's start", () => {
    const read = readAnimation(bytes);
    const [middle, after] = [0.5, 9].map((time) => poseSampler(read)(time).get("mPelvis"));
    expect(degreesBetween(middle.rotation, [0, 0, 1, 0])).toBeLessThan(0.1);
    expect([middle.position[2], after.position[2]]).toEqual(near([2.5, 5]));
    expect([0.2, 1.1, 1.7].map((elapsed) => timeAfter(read, elapsed))).toEqual(near([0.2, 0.6, 0.7]));
  });

  test("of the old version has its keys in seconds, degrees and metres", () => {
    const floats = (...values) => Buffer.from(Float32Array.from(values).buffer);
    const one = Buffer.from([1, 0, 0, 0]);
    const header = Buffer.from(bytes.subarray(4, Buffer.from(bytes).indexOf("mPelvis") + 12));
    const old = Buffer.concat([
      Buffer.from([0, 0, 1, 0]),
      header,
      one,
      floats(0.5, 90, 90, 0),
      one,
      floats(0.5, 1, 2, 9),
      Buffer.alloc(4),
    ]);
    expect(readAnimation(old).tracks[0]).toMatchObject({
      rotations: [{ time: 0.5, value: near([0.5, 0.5, 0.5, 0.5]) }],
      positions: [{ time: 0.5, value: [1, 2, 5] }],
    });
  });

  test("names the joint in which it ends", () => {
    expect(() => readAnimation(bytes.subarray(0, -10))).toThrow("ends in the joint mPelvis");
    expect(() => readAnimation(Buffer.from("%YAML 1.1"))).toThrow("not a Second Life animation");
  });
});
