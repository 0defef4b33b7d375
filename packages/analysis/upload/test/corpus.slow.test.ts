// What the viewer's own loaders made of real sounds and animations.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { degreesBetween, distance, poseSampler, readAnimation } from "@gridlens/animation/internal";
import { corpusPath, hasCorpus } from "@gridlens/testing";
import { checkAnimation, fixAnimation } from "@gridlens/upload/animation/internal";
import { checkSound, fixSound } from "@gridlens/upload/sound/internal";
import { describe, expect, test } from "vitest";

const read = (...parts) => readFileSync(corpusPath("uploads", ...parts));
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === "error").map(({ code }) => code);
const REASONS = {
  SoundFileInvalidSampleRate: "sample-rate",
  SoundFileNotPCM: "not-pcm",
  SoundFileNotRIFF: "wav-container",
  "no joint moves": "no-motion",
  "the root joint is not the pelvis": "other-skeleton",
  "unknown joint neckDummy": "unknown-joint",
};

describe.skipIf(!hasCorpus)("the corpus", () => {
  const lines = hasCorpus ? read("expected.jsonl").toString().trim().split("\n") : [];
  const ofKind = (wanted) => lines.map((line) => JSON.parse(line)).filter(({ kind }) => kind === wanted);

  test.each(ofKind("sound"))(
    "$path has the viewer's verdict, and a fix unless it is ADPCM",
    ({ path, accepted, reason }) => {
      const check = checkSound(read(path), path);
      expect(errorsOf(check)[0]).toBe(REASONS[reason]);
      if (!accepted && check.facts.encoding !== "ADPCM")
        expect(errorsOf(checkSound(fixSound(check).parts[0]))).toEqual([]);
    },
  );

  test.each(ofKind("animation"))(
    "$path has the viewer's verdict, size and poses",
    ({ path, accepted, reason, duration, joints, bytes }) => {
      const check = checkAnimation(read(path), path);
      expect(errorsOf(check)[0]).toBe(REASONS[reason]);
      if (reason?.startsWith("unknown")) expect(errorsOf(fixAnimation(check).check)).toEqual([]);
      if (!accepted) return;
      expect(check.facts).toMatchObject({ duration: expect.closeTo(duration, 3), joints });
      expect(Math.abs(check.facts.bytes / bytes - 1)).toBeLessThan(0.02);
      if (!path.endsWith(".bvh")) return;
      const [ours, theirs] = [check.anim, read("converted", `${basename(path, ".bvh")}.anim`)].map((each) =>
        poseSampler(readAnimation(each)),
      );
      let [degrees, metres] = [0, 0];
      for (let step = 0; step <= 100; step++) {
        const pose = ours((duration * step) / 100);
        for (const [name, { rotation, position }] of theirs((duration * step) / 100)) {
          degrees = Math.max(degrees, degreesBetween(rotation, pose.get(name).rotation));
          if (position) metres = Math.max(metres, distance(position, pose.get(name).position));
        }
      }
      expect(degrees).toBeLessThan(0.1);
      expect(metres).toBeLessThan(0.001);
    },
  );
});
