import {
  degreesBetween,
  fromAngles,
  importBvh,
  poseSampler,
  readAnimation,
  readBvh,
  writeAnimation,
} from "@gridlens/animation/internal";
import { readFixture } from "@gridlens/testing";
import { bvhOf } from "@gridlens/testing/uploads";
import { checkAnimation, fixAnimation } from "@gridlens/upload/animation/internal";
import { expect, test } from "vitest";

const problemsOf = ({ findings }) => findings.flatMap(({ severity, code }) => (severity === "note" ? [] : code));
const caseOf = (name) => checkAnimation(readFixture("cases", "release", name), name);
const bvh = (...given) => checkAnimation(bvhOf(...given), "a.bvh");
/** A frame in which the joints below the hip are turned about X. */
const turned = (...degrees) => [0, 0, 0, 0, 0, 0, ...degrees.flatMap((each) => [each, 0, 0])];

test("bow.bvh is accepted", () => {
  const check = caseOf("bow.bvh");
  expect([problemsOf(check), fixAnimation(check)]).toEqual([[], null]);
  expect(check.facts).toMatchObject({
    duration: 0.8,
    joints: 1,
    bytes: 88,
    dropped: ["hip"],
    moved: [{ joint: "mTorso", priority: 2 }],
    loopJump: null,
  });
});

test.each([
  ["no-reference-frame.bvh", "no-motion", "first frame", true],
  ["extra-joint.bvh", "unknown-joint", "spineHelper", true],
  ["mocap-names.bvh", "other-skeleton", "Hips", false],
  ["90s.bvh", "too-long", "90 s", false],
])("%s is refused with %s", (name, code, words, canFix) => {
  const check = caseOf(name);
  expect([problemsOf(check), check.findings.find((each) => each.code === code).message]).toEqual([
    [code],
    expect.stringContaining(words),
  ]);
  const fixed = fixAnimation(check);
  expect(fixed && problemsOf(fixed.check)).toEqual(canFix ? [] : null);
});

test("a reference frame brings back a held pose", () => {
  const check = bvh(
    ["hip", "abdomen", "chest"],
    [0, 2, 4, 6].map((degrees) => turned(30, degrees)),
  );
  expect(problemsOf(check)).toEqual(["pose-lost"]);
  const { rotation } = poseSampler(readAnimation(fixAnimation(check).check.anim))(0).get("mTorso");
  expect(degreesBetween(rotation, fromAngles([0, 30, 0], "XYZ"))).toBeLessThan(0.02);
});

test("an unknown joint is folded into its child, and one at a tip does not turn its parent", () => {
  const check = bvh(["hip", "neckDummy", "neck", "hat"], [[], turned(20, 10, 45)]);
  expect(check.findings[0]).toMatchObject({ code: "unknown-joint", where: "line 6" });
  const pose = poseSampler(readAnimation(fixAnimation(check).check.anim))(0);
  expect([...pose.keys()]).toEqual(["mNeck"]);
  expect(degreesBetween(pose.get("mNeck").rotation, fromAngles([0, 30, 0], "XYZ"))).toBeLessThan(0.02);
});

test.each([
  [
    "an unknown joint that never moves",
    [
      ["hip", "helper", "chest"],
      [[], turned(0, 20)],
    ],
    [],
    false,
  ],
  [
    "the wrong capitals",
    [
      ["Hip", "Abdomen"],
      [[], turned(20)],
    ],
    ["bvh-root", "unknown-joint"],
    true,
  ],
  [
    "an attachment point",
    [
      ["hip", "Chest"],
      [[], turned(20)],
    ],
    ["wrong-axes"],
    true,
  ],
  ["a T pose throughout", [["hip"], [[], []]], ["no-motion"], false],
  ["one frame", [["hip"], [[]]], [], false],
  ["no frames", [["hip"], []], ["no-joints"], false],
  ["exactly 60 s", [["hip"], [[], [5]], 60], [], false],
  ["no frame time", [["hip"], [[], [5]], 0], ["no-duration"], false],
  ["a long way", [["hip"], [[], [200]]], ["too-far"], false],
])("a BVH file with %s", (_, given, problems, canFix) => {
  expect(problemsOf(bvh(...given))).toEqual(problems);
  const fixed = fixAnimation(bvh(...given));
  expect(fixed && problemsOf(fixed.check)).toEqual(canFix ? [] : null);
});

const base = importBvh(readBvh(bvhOf(["hip", "abdomen"], [[], turned(10), turned(50)], 1)).bvh).animation;
const tracksOf = (...names) => names.map((name) => ({ ...base.tracks[0], name }));

test.each([
  [{}, []],
  [{ loop: true }, ["loop-jumps"]],
  [{ loop: true, loopIn: 0.9 }, []],
  [{ loop: true, loopIn: 2 }, ["loop-points"]],
  [{ duration: 60.01 }, ["too-long"]],
  [{ duration: -1 }, ["negative-duration"]],
  [{ priority: -2 }, ["bad-priority"]],
  [{ priority: 9, handPose: 14 }, []],
  [{ handPose: 15 }, ["bad-hand-pose"]],
  [{ tracks: [{ ...base.tracks[0], rotations: Array(31_300).fill(base.tracks[0].rotations[0]) }] }, ["too-large"]],
  [{ tracks: [] }, ["no-joints"]],
  [{ tracks: [{ ...base.tracks[0], priority: -2 }] }, ["bad-priority"]],
  [{ tracks: tracksOf("mRoot") }, ["unknown-joint"]],
  [{ tracks: tracksOf("lFoot", "Left Hand", "BELLY") }, []],
  [{ tracks: tracksOf(...Array(216).fill("hip")) }, ["repeated-joint"]],
  [{ tracks: tracksOf(...Array(217).fill("hip")) }, ["too-many-joints", "repeated-joint"]],
])("a .anim file (%#) has the problems of the viewer", (changes, problems) => {
  const check = checkAnimation(writeAnimation({ ...base, ...changes }), "a.anim");
  expect([problemsOf(check), fixAnimation(check)]).toEqual([problems, null]);
});

test("a joint without a priority of its own plays at the animation's, which is 6 at most", () => {
  const tracks = [
    { ...base.tracks[0], priority: -1 },
    { ...base.tracks[0], name: "head", priority: 4 },
  ];
  const { moved } = checkAnimation(writeAnimation({ ...base, priority: 9, tracks }), "a.anim").facts;
  expect(moved.map(({ joint, priority }) => [joint, priority])).toEqual([
    ["mTorso", 6],
    ["mHead", 4],
  ]);
});

test.each([
  [1, 1, "L_HAND", "GROUND", []],
  [1, 2, "L_HAND", "HEAD", ["bad-constraint"]],
  [1, 1, "mWristLeft", "GROUND", ["bad-constraint"]],
  [1, 1, "L_HAND", "FLOOR", ["bad-constraint"]],
  [11, 9, "any", "thing", ["constraints-ignored"]],
])("%i constraints with a chain of %i from %s to %s", (count, chain, source, target, problems) => {
  const start = Buffer.from(writeAnimation({ ...base, tracks: tracksOf("mWristLeft", "mElbowLeft") }));
  start.writeInt32LE(count, start.length - 4);
  const constraint = Buffer.alloc(86);
  constraint[0] = chain;
  constraint.write(source, 2);
  constraint.write(target, 30);
  expect(problemsOf(checkAnimation(Buffer.concat([start, constraint]), "a.anim"))).toEqual(problems);
});
