import { GridlensError } from "@gridlens/core";
import { parseQuery } from "@gridlens/stores/query";
import { Hono } from "hono";
import { checkSource } from "../jobs/check.ts";
import { answerWithGalleryJob as answerWithJob } from "../jobs/gallery-job.ts";
import { saveBytes } from "../jobs/save-bytes.ts";
import { saveList, saveReport } from "../jobs/save-papers.ts";
import { savePictures } from "../jobs/save-pictures.ts";
import { Saving } from "../jobs/saving.ts";
import type { Sources, ThumbnailMaker } from "../services.ts";
import type { SaveKind } from "./gallery-api.ts";

const SAVERS: Record<SaveKind, (saving: Saving, maker: ThumbnailMaker) => Promise<void>> = {
  pictures: savePictures,
  bytes: saveBytes,
  report: saveReport,
  list: saveList,
};

/** The ids of the entries that were selected, one to a line. An empty body leaves the choice to the filters. */
function idsIn(body: string, kind: string): string[] | undefined {
  const ids = body.split(/\s+/).filter(Boolean);
  if (ids.length === 0) return undefined;
  if (kind === "pictures" || kind === "bytes") return [...new Set(ids)];
  throw new GridlensError("invalid-argument", `a ${kind} is of what the filters show, and takes no entries`);
}

/** Long work on a source. Each answer is a stream of `JobEvent`s, and the work ends when nobody reads it. */
export function galleryJobRoutes(library: Sources, thumbnails: ThumbnailMaker): Hono {
  const routes = new Hono().post("/:source/check", (context) => {
    const source = library.get(context.req.param("source"));
    return answerWithJob(context, (job) => checkSource(source, job));
  });
  for (const [kind, save] of Object.entries(SAVERS)) {
    routes.post(`/:source/save/${kind}`, async (context) => {
      const source = library.get(context.req.param("source"));
      const [{ filter }, ids] = [parseQuery(context.req.query()), idsIn(await context.req.text(), kind)];
      return answerWithJob(context, async (job) => {
        const saving = new Saving(job, source, filter, ids);
        await save(saving, thumbnails);
        return saving.outcome;
      });
    });
  }
  return routes;
}
