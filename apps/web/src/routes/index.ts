// The routes that both back ends answer. Nothing that this file reaches may need Node.
import { describeError, type ErrorCode, GridlensError } from "@gridlens/core";
import type { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { JobRunner } from "@gridlens/operations/remote/runner";
import { Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { JOBS_URL } from "../job-api.ts";
import type { Sources, ThumbnailMaker, Workplace } from "../services.ts";
import { jobRoutes } from "./jobs.ts";
import { sceneRoutes } from "./scene.ts";
import { sourceRoutes } from "./sources.ts";

export interface Services {
  library: Sources;
  scheduler: Scheduler;
  thumbnails: ThumbnailMaker;
  workplace: Workplace;
}

/** Every other code is about content that cannot be used. */
const STATUSES: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  "invalid-argument": 400,
  "permission-denied": 403,
  "not-found": 404,
  "disk-full": 500,
  io: 500,
  internal: 500,
};

/** Adds the routes to `app`, behind whatever it already has. A failure is answered as `{error: {code, message}}`. */
export function withRoutes(services: Services, app: Hono = new Hono()): Hono {
  const { library, scheduler, thumbnails, workplace } = services;
  return (
    app
      // A listing is what reading is for, and the page asks for one again and again.
      .use(({ req }, next) => (req.path.endsWith("/entries") ? next() : scheduler.first(next)))
      .route("/api/sources", sourceRoutes(library, thumbnails))
      .route(JOBS_URL, jobRoutes(new JobRunner(library, workplace), workplace))
      .route("/api/sources", sceneRoutes(library))
      .notFound(() => {
        throw new GridlensError("not-found", "there is nothing at this address");
      })
      .onError((thrown, context) => {
        const error = describeError(thrown);
        return context.json({ error }, STATUSES[error.code] ?? 422);
      })
  );
}
