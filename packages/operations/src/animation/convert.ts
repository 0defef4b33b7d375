import {
  EXPRESSIONS,
  type Expression,
  HAND_POSES,
  type HandPose,
  type ImportSettings,
  MAX_PRIORITY,
  MAX_SECONDS,
} from "@gridlens/animation/internal";
import { countOf, GridlensError, type PassedOver } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { AnimationFacts } from "@gridlens/upload/animation/internal";
import { splitName } from "../framework/files.ts";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, numberIn, path, paths, UsageError, wholeNumber } from "../framework/schemas.ts";
import { stopsAllWriting } from "../texture/batch.ts";
import { OutputFolder } from "../texture/fix-folder.ts";
import { failUnexamined } from "../texture/survey.ts";
import { collectInputs } from "../upload/inputs.ts";

export interface AnimationConvertOptions {
  /** The folder to write to. */
  out?: string;
  /** From 0 to 6, and 2 unless given. Where two animations move a joint, the higher one wins. */
  priority?: number;
  /** Plays it again and again. */
  loop?: boolean;
  /** Where the loop starts, in seconds. It implies `loop`. */
  loopIn?: number;
  /** Where the loop ends, in seconds. It implies `loop`. */
  loopOut?: number;
  /** The seconds over which it blends in: 0.3 unless given. */
  easeIn?: number;
  /** The seconds over which it blends out: 0.3 unless given. */
  easeOut?: number;
  /** The pose of the system body's hands: `relaxed` unless given. */
  handPose?: HandPose;
  /** An expression of the system body's face. */
  expression?: Expression;
  /** Replaces files that exist. */
  force?: boolean;
}

/** One BVH file that became a `.anim` file. */
export interface ConvertRecord {
  path: string;
  output: string;
  /** `skipped` where these very bytes were there already. */
  status: "written" | "skipped";
  animation: AnimationFacts;
  findings: Finding[];
}

function settingsOf({
  priority,
  loop,
  loopIn,
  loopOut,
  easeIn,
  easeOut,
  handPose,
  expression,
}: AnimationConvertOptions): ImportSettings {
  if ((loopIn ?? 0) > (loopOut ?? MAX_SECONDS)) throw new UsageError("`loopIn` is later than `loopOut`; swap the two");
  return {
    ...{ priority, loop: loop ?? (loopIn ?? loopOut) !== undefined, loopIn, loopOut, easeIn, easeOut },
    handPose: handPose && HAND_POSES.indexOf(handPose),
    expression: expression && `express_${expression}`,
  };
}

const seconds = numberIn(0, MAX_SECONDS);

export const animationConvert: Operation<
  [paths: string[]],
  AnimationConvertOptions,
  ConvertRecord,
  { written: number; skipped: number }
> = {
  name: "animation convert",
  args: [paths],
  options: {
    ...{ out: path, priority: wholeNumber(0, MAX_PRIORITY), loop: flag, loopIn: seconds, loopOut: seconds },
    ...{
      easeIn: seconds,
      easeOut: seconds,
      handPose: choice(HAND_POSES),
      expression: choice(EXPRESSIONS),
      force: flag,
    },
  },
  async run([inputs], options, job) {
    if (options.out === undefined) throw new UsageError("`out` is needed: the folder to write to");
    const settings = settingsOf(options);
    const { files, passedOver } = collectInputs(job, inputs);
    const isWanted = ({ named, name }: (typeof files)[number]): boolean => named || /\.bvh$/i.test(name);
    const wanted = files.filter(isWanted);
    const others = files.filter((file) => !isWanted(file)).map(({ path }): PassedOver => ({ path, reason: "no-bvh" }));
    const hasFailed = job.coverage.total().none > 0;
    job.coverage.addPassedOver([...passedOver, ...others]);
    if (wanted.length === 0 && !hasFailed) failUnexamined(job, inputs, "BVH file", job.coverage.passedOver);

    const folder = new OutputFolder(
      job,
      options.out,
      wanted.map(({ path }) => path),
      options.force,
    );
    const [pool, progress, totals] = [await job.host.pool(), job.progress("Converting"), { written: 0, skipped: 0 }];
    for (const [index, file] of wanted.entries()) {
      let isWriting = false;
      try {
        if (/\.anim$/i.test(file.name))
          throw new GridlensError("wrong-format", "gridlens converts only BVH files, and nothing from .anim");
        const { anim, facts, findings } = await pool.run(
          "convertAnimation",
          { bytes: file.read(), settings },
          { signal: job.signal, jobs: 1 },
        );
        const output = folder.claim(splitName(file.name)[0], ".anim");
        isWriting = true;
        const status = (await folder.save(output, anim)) ? "written" : "skipped";
        totals[status]++;
        job.coverage.addFull();
        await job.emit({
          path: file.path,
          output,
          status,
          animation: facts,
          findings: findings.map((each) => ({ ...each, path: file.path })),
        });
      } catch (error) {
        if (isWriting && stopsAllWriting(error)) throw error;
        job.fail(file.path, error);
      }
      progress(index + 1, wanted.length);
    }
    return {
      question: "work",
      did: `Converted ${countOf(totals.written + totals.skipped, "animation")}`,
      found: null,
      details: totals,
    };
  },
};
