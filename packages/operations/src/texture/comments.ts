import { countOf, type Volume } from "@gridlens/core";
import { type Comment, isTexture, summarizeTexture } from "@gridlens/j2c";
import { withFile } from "../framework/files.ts";
import type { Operation } from "../framework/operation.ts";
import { paths } from "../framework/schemas.ts";
import { failUnexamined, surveyFiles } from "./survey.ts";

/** The comments in one texture. */
export interface CommentsRecord {
  path: string;
  comments: Comment[];
}

/** A file that is named as a texture, or cannot be opened, is tried, so that its failure is shown. */
function mayBeTexture(volume: Volume, path: string): boolean {
  try {
    return /\.(?:j2c|j2k|jp2)$/i.test(path) || withFile(volume, path, (file) => isTexture(file.read(0, 12)));
  } catch {
    return true;
  }
}

export const textureComments: Operation<
  [paths: string[]],
  Record<never, never>,
  CommentsRecord,
  { comments: number }
> = {
  name: "texture comments",
  args: [paths],
  options: {},
  async run([inputs], _options, job) {
    const { volume } = job.host;
    const { files, passedOver } = surveyFiles(volume, inputs, (path) => mayBeTexture(volume, path), "no-texture");
    if (files.length === 0) failUnexamined(job, inputs, "texture", passedOver);
    const progress = job.progress("Reading");
    let count = 0;
    for (const [index, { path }] of files.entries()) {
      try {
        const { comments } = withFile(volume, path, summarizeTexture);
        job.coverage.addFull();
        count += comments.length;
        await job.emit({ path, comments });
      } catch (error) {
        job.fail(path, error);
      }
      progress(index + 1, files.length);
    }
    job.coverage.addPassedOver(passedOver);
    const did = `Read the comments of ${countOf(job.coverage.total().full, "texture")}`;
    return {
      question: "listing",
      did,
      found: count > 0 ? countOf(count, "comment") : null,
      details: { comments: count },
    };
  },
};
