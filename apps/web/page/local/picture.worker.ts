// Decodes for the worker that holds the sources, so that no picture holds up its answers.
import { type MatchTask, type MatchTaskResult, runMatchTask } from "@gridlens/match";
import { runThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import { writePng } from "./images/png.ts";
import { readImage } from "./images/read-image.ts";
import { expose } from "./threads.ts";

export interface PictureJobs {
  thumbnail(task: ThumbnailTask): Promise<Uint8Array<ArrayBuffer> | null>;
  match(task: MatchTask): Promise<MatchTaskResult>;
}

const jobs: PictureJobs = {
  async thumbnail(task) {
    const pixels = await runThumbnailTask(task, readImage);
    return pixels && writePng(pixels);
  },
  match: (task) => runMatchTask(task, readImage),
};

addEventListener("message", ({ ports }) => expose(jobs, ports[0]), { once: true });
