// Decodes for the worker that holds the sources, so that no picture holds up its answers.
import { type MatchTask, runMatchTask } from "@gridlens/match";
import { runThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import { writePng } from "./images/png.ts";
import { readImage } from "./images/read-image.ts";
import { expose } from "./threads.ts";

const jobs = {
  async thumbnail(task: ThumbnailTask): Promise<Uint8Array<ArrayBuffer> | null> {
    const pixels = await runThumbnailTask(task, readImage);
    return pixels && writePng(pixels);
  },
  match: (task: MatchTask) => runMatchTask(task, readImage),
};

export type PictureJobs = typeof jobs;

expose(jobs);
