import { countOf, type PassedOver } from "@gridlens/core";
import { IMAGE_USES, MAX_SIZES, type UploadCheck, type UploadFinding } from "@gridlens/upload";
import { pMapIterable } from "p-map";
import { type FoundFile, readFile, splitName } from "../framework/files.ts";
import type { Job, Operation } from "../framework/operation.ts";
import { choice, flag, path, paths } from "../framework/schemas.ts";
import { MemoryBudget } from "../pool/memory-budget.ts";
import { isOtherUploadName } from "../upload/names.ts";
import { accountForArtwork, findArtwork } from "./artwork.ts";
import type { FixOptions, UploadOptions } from "./check-image.ts";
import { checkFixOptions, type FixFolderOptions, OutputFolder } from "./fix-folder.ts";
import { CHECK_BYTES, memoryForImage } from "./image-memory.ts";

export interface TextureCheckOptions extends Omit<UploadOptions & FixOptions, "name">, FixFolderOptions {
  /** Warnings fail the job too. */
  strict?: boolean;
}

/** One image, and what the grid will make of it. */
export interface TextureCheckRecord extends UploadCheck {
  path: string;
  /** The PNG that `fix` wrote, with the findings that still hold for it. */
  fixed: { path: string; changes: string[]; findings: UploadFinding[] } | null;
}

export interface TextureCheckTotals {
  /** The images that were tried. With `strict`, also those of a kind that gridlens does not read. */
  images: number;
  /** Those that have an error, or with `strict` a warning. */
  failing: number;
  /** Those that could not be read or fixed. */
  unread: number;
}

/** A thread takes about as long to start as so many images take to check. */
const FILES_A_THREAD = 4;

/** Warns of the sounds, animations, models and materials, which `upload check` takes. */
function noteOtherUploads(job: Job<never>, files: PassedOver[]): void {
  if (files.length === 0) return;
  const unit = ["sound, animation, model or material", "sounds, animations, models or materials"] as const;
  const message = `${countOf(files.length, ...unit)} ${files.length === 1 ? "was" : "were"} not checked`;
  job.note({
    severity: "warning",
    code: "other-uploads",
    message,
    advice: '"gridlens upload check" checks every kind of upload',
  });
  job.coverage.passedOver.push(...files);
  job.coverage.addUnexamined({ code: "other-uploads", unit: "upload", words: "of another kind" }, files.length);
}

export const textureCheck: Operation<[paths: string[]], TextureCheckOptions, TextureCheckRecord, TextureCheckTotals> = {
  name: "texture check",
  args: [paths],
  options: {
    ...{ maxSize: choice(MAX_SIZES), as: choice(IMAGE_USES), loss: flag, strict: flag },
    ...{ fix: flag, out: path, keepAlpha: flag, force: flag },
  },
  async run([inputs], options, job) {
    checkFixOptions(options, "images");
    const { out, strict, force, fix = false, ...settings } = options;
    const { volume } = job.host;
    const { files, passedOver } = findArtwork(job, inputs, out);
    const folder =
      out === undefined
        ? null
        : new OutputFolder(
            job,
            out,
            files.map(({ path }) => path),
            force,
          );
    const [pool, budget, progress] = [await job.host.pool(), new MemoryBudget(CHECK_BYTES), job.progress("Checking")];
    const jobs = Math.max(1, Math.min(pool.size, Math.floor(files.length / FILES_A_THREAD)));

    async function review({ path, error }: FoundFile) {
      try {
        if (error) throw error;
        const bytes = readFile(volume, path);
        const run = () => pool.run("checkImage", { ...settings, bytes, name: path, fix }, { signal: job.signal, jobs });
        return { path, result: await budget.spend(memoryForImage(bytes, bytes.length), run) };
      } catch (failure) {
        return { path, failure };
      }
    }

    const totals = { images: 0, failing: 0, unread: 0 };
    let warned = 0;
    for await (const { path, result, failure } of pMapIterable(files, review, {
      concurrency: jobs === 1 ? 1 : 2 * jobs,
    })) {
      try {
        if (!result) throw failure;
        let fixed: TextureCheckRecord["fixed"] = null;
        if (folder && result.fixed) {
          const { png, changes, findings } = result.fixed;
          fixed = { path: folder.claim(splitName(volume.nameOf(path))[0], ".png"), changes, findings };
          await folder.save(fixed.path, png);
        }
        const has = (wanted: string): boolean =>
          (fixed ?? result.check).findings.some(({ severity }) => severity === wanted);
        if (has("error") || (strict && has("warning"))) totals.failing++;
        else if (has("warning")) warned++;
        job.coverage.addFull();
        await job.emit({ path, ...result.check, fixed });
      } catch (error) {
        totals.unread++;
        job.fail(path, error);
      }
      progress(++totals.images, files.length);
    }

    const did = `Checked ${countOf(totals.images - totals.unread, "image")}`;
    const others = passedOver.filter(({ path }) => isOtherUploadName(path));
    const unreadable = accountForArtwork(
      job,
      passedOver.filter(({ path }) => !isOtherUploadName(path)),
      "checked",
    );
    noteOtherUploads(job, others);
    // What was left unchecked is a warning, so it counts only where warnings do.
    if (strict) Object.assign(totals, { images: totals.images + unreadable, unread: totals.unread + unreadable });
    const found = [totals.failing > 0 && `${totals.failing} did not pass`, warned > 0 && `${warned} with warnings`];
    const failed = totals.failing + totals.unread > 0 || (strict && others.length > 0);
    return { question: "faults", did, found: found.filter(Boolean).join(", ") || null, failed, details: totals };
  },
};
