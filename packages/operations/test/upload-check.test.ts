import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { readAnimation } from "@gridlens/animation/internal";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { materialsOf, tone, wavOf } from "@gridlens/testing/uploads";
import { describe, expect, test } from "vitest";
import { animationConvert } from "../src/animation/convert.ts";
import { inspect } from "../src/inspect.ts";
import { textureCheck } from "../src/texture/check.ts";
import { uploadCheck } from "../src/upload/check.ts";
import { describeFeeTable } from "../src/upload/totals.ts";
import { perform } from "./host.ts";

const RELEASE = fixturePath("cases", "release");
const release = (name) => readFileSync(join(RELEASE, name));
const PICTURE = readFixture("images", "sunset.jpg");
const SOUND = wavOf(100, [tone(440)]);
const usingImage = (uri) => materialsOf([{ emissiveTexture: { index: 0 } }], [uri]);
const check = (paths, options = {}, controls = {}) => perform(uploadCheck, [paths], { jobs: 1, ...options }, controls);
const brief = ({ records }) =>
  records.map(({ path, kind, fee, error }) => `${basename(path)} ${error ? error.code : `${kind} ${fee}`}`);
const codesOf = ({ findings }) => findings.map(({ code }) => code);

function folderOf(files) {
  const folder = scratchFolder();
  writeTree(folder, files);
  return folder;
}

test("a release has a record for each upload, and the same on threads and from a zip", async () => {
  const outcome = await check(RELEASE);
  expect(brief(outcome)).toEqual([
    ...[
      "90s.bvh animation 0",
      "bow.bvh animation 10",
      "chime-48k.wav sound 0",
      "clay.gltf material 10",
      "clay.gltf material 10",
    ],
    ...["extra-joint.bvh animation 0", "mocap-names.bvh animation 0", "no-reference-frame.bvh animation 0"],
  ]);
  expect(outcome.records.slice(3, 5).map(codesOf)).toEqual([["double-sided", "16-bit-dropped"], ["paid-twice"]]);
  expect(outcome).toMatchObject({
    ok: false,
    verdict: "found",
    details: { uploads: 8, refused: 5, warned: 2, fee: 30 },
  });
  expect((await check(RELEASE, { jobs: 2 })).records).toEqual(outcome.records);
  const zip = join(
    folderOf({ "a.zip": zipOf(Object.fromEntries(readdirSync(RELEASE).map((name) => [`in/${name}`, release(name)]))) }),
    "a.zip",
  );
  expect(brief(await check(zip))).toEqual(brief(outcome));
  expect(brief(await check(`${zip}/in/bow.bvh`))).toEqual(["bow.bvh animation 10"]);
});

test.each([
  ["base", 70],
  ["premium", 60],
  ["premium-plus", 0],
])("a large texture, a small one and a sound cost %s L$%i", async (plan, fee) => {
  const folder = folderOf({
    "a.png": readFixture("cases", "uploads", "shot-3840x2160.png"),
    "b.jpg": PICTURE,
    "c.wav": SOUND,
  });
  const { details } = await check([folder, join(folder, "c.wav")], { plan });
  expect(details.fee).toBe(fee);
  expect(describeFeeTable(details, new Date("2027-02-03"))).toContain("September 2026, 5 months ago");
});

test("a bad file is refused or fails, and never stops the rest", async () => {
  const outcome = await check(
    folderOf({
      "a.wav": "",
      "b.bvh": "HIERARCHY\nROOT",
      "c.anim": "x",
      "d.png": "x",
      "e.zip": "x",
      "f.mp3": "ID3",
      "g.wav": SOUND,
    }),
  );
  expect(brief(outcome)).toEqual([
    "e.zip wrong-format",
    "a.wav sound 0",
    "b.bvh animation 0",
    "c.anim animation 0",
    "d.png image 0",
    "f.mp3 sound 0",
    "g.wav sound 10",
  ]);
  expect(outcome.records[2].findings).toMatchObject([{ code: "unreadable", where: "line 2" }]);
});

test("what could not be checked is named, and keeps the verdict from being clear", async () => {
  expect(await check(folderOf({ "a.wav": SOUND, "read me.txt": "hello" }), { strict: true })).toMatchObject({
    ok: true,
    verdict: "clear",
  });
  const folder = folderOf({ "a.wav": SOUND, "b.fbx": "x", "c.7z": "x" });
  const outcome = await check(folder);
  expect([outcome.ok, outcome.verdict, outcome.notes.map(({ path }) => basename(path))]).toEqual([
    true,
    "incomplete",
    ["b.fbx", "c.7z"],
  ]);
  expect((await check(folder, { strict: true })).ok).toBe(false);
  expect(await check(folderOf({ "a.txt": "x" }))).toMatchObject({ ok: false, verdict: "nothing-examined" });
});

test("warnings fail only a strict check", async () => {
  const outcomes = await Promise.all([false, true].map((strict) => check(join(RELEASE, "clay.gltf"), { strict })));
  expect(outcomes.map(({ ok }) => ok)).toEqual([true, false]);
});

describe("a material's image", () => {
  test("belongs to it, and is not paid for again as an upload of its own", async () => {
    const { records } = await check(folderOf({ "m/a.gltf": usingImage("../maps/glow.jpg"), "maps/glow.jpg": PICTURE }));
    expect(records).toMatchObject([{ kind: "material", fee: 10, parts: [expect.stringContaining("glow.jpg")] }]);
  });

  test.skipIf(process.platform === "win32")("is not followed out of what was handed over", async () => {
    const uris = ["../glow.jpg", "link.jpg", "ABSOLUTE"];
    const folder = folderOf({ "glow.jpg": PICTURE });
    writeTree(
      folder,
      Object.fromEntries(
        uris.map((uri, index) => [`m/${index}.gltf`, usingImage(uri.replace("ABSOLUTE", join(folder, "glow.jpg")))]),
      ),
    );
    symlinkSync(join(folder, "glow.jpg"), join(folder, "m", "link.jpg"));
    const { records } = await check(uris.map((_, index) => join(folder, "m", `${index}.gltf`)));
    expect(records.map(codesOf)).toEqual(uris.map(() => ["missing-image"]));
  });
});

test("fixes get names that do not collide, pass their own check, and leave the originals alone", async () => {
  const chime = release("chime-48k.wav");
  const folder = folderOf({
    "a/x.wav": chime,
    "b/X.wav": chime,
    "long.wav": wavOf(31_000, [tone(100)], { rate: 1000 }),
    "ok.wav": SOUND,
  });
  const out = join(folder, "ready");
  for (let run = 0; run < 2; run++) {
    expect(await check(folder, { fix: true, out })).toMatchObject({
      ok: true,
      details: { uploads: 4, fee: 10, fixed: 3, afterFix: { refused: 0, fee: 50 } },
    });
  }
  expect(readdirSync(out).sort()).toEqual(["X-2.wav", "long-01.wav", "long-02.wav", "x.wav"]);
  expect(await check(out, { strict: true })).toMatchObject({ verdict: "clear", details: { fee: 40 } });
  const inPlace = await check(join(folder, "a"), { fix: true, out: join(folder, "a"), force: true });
  expect([brief(inPlace), readFileSync(join(folder, "a", "x.wav"))]).toEqual([
    ["x.wav already-exists", "x.wav sound 0"],
    chime,
  ]);
});

test("a check that is stopped starts no further file", async () => {
  const [stop, seen] = [new AbortController(), []];
  const onRecord = (record) => stop.abort(seen.push(record) && "stopped");
  await expect(check(RELEASE, {}, { signal: stop.signal, onRecord })).rejects.toBe("stopped");
  expect(seen).toHaveLength(1);
});

test("texture check warns of the uploads that it leaves, and a strict one fails for them", async () => {
  const folder = folderOf({ "a.jpg": PICTURE, "b.wav": SOUND });
  const [loose, strict] = await Promise.all(
    [false, true].map((each) => perform(textureCheck, [folder], { strict: each })),
  );
  expect([loose.ok, loose.coverage.gaps[0].matters, loose.notes[0].advice, strict.ok]).toEqual([
    true,
    true,
    expect.stringContaining("upload check"),
    false,
  ]);
});

test("inspect knows the files that are uploaded", async () => {
  const model = materialsOf([{}], [], { meshes: [{}] });
  const files = {
    "a.bvh": release("bow.bvh"),
    "b.gltf": release("clay.gltf"),
    "c.gltf": model,
    "d.dae": "<COLLADA/>",
    "e.flac": "fLaC\0\0",
    "f.wav": SOUND,
  };
  const { records } = await perform(inspect, [folderOf(files)]);
  expect(records.map(({ kind, format }) => `${kind} ${format}`)).toEqual([
    "animation bvh",
    "material gltf",
    "model gltf",
    "model dae",
    "sound flac",
    "sound wav",
  ]);
  expect(records[0]).toMatchObject({ duration: 0.8, frames: 6, jointCount: 2 });
});

describe("animation convert", () => {
  const convert = (paths, options) => perform(animationConvert, [paths], options);

  test("writes the settings into the file, and skips it when it is there", async () => {
    const options = {
      out: scratchFolder(),
      priority: 5,
      loopIn: 0.2,
      easeOut: 1,
      handPose: "fist",
      expression: "smile",
    };
    await convert(join(RELEASE, "bow.bvh"), options);
    expect(readAnimation(readFileSync(join(options.out, "bow.anim")))).toMatchObject({
      ...{
        priority: 5,
        tracks: [{ priority: 5 }],
        loop: true,
        loopIn: expect.closeTo(0.2),
        loopOut: expect.closeTo(0.8),
      },
      ...{ easeOut: 1, handPose: 3, expression: "express_smile" },
    });
    const [again] = (await convert(join(RELEASE, "bow.bvh"), options)).records;
    expect([again.status, codesOf(again)]).toEqual(["skipped", ["still-joints", "loop-jumps"]]);
    expect((await convert(join(RELEASE, "bow.bvh"), { out: options.out })).errors[0].error.code).toBe("already-exists");
  });

  test("writes nothing that a viewer refuses, nothing from .anim, and no loop past the end", async () => {
    const out = scratchFolder();
    expect((await convert(RELEASE, { out })).errors).toHaveLength(4);
    expect(readdirSync(out)).toEqual(["bow.anim"]);
    expect((await convert(join(out, "bow.anim"), { out })).errors[0].error.message).toContain("nothing from .anim");
    expect((await convert(join(RELEASE, "bow.bvh"), { out, loopOut: 5 })).errors[0].error.message).toContain(
      "0.8 s long",
    );
  });
});
