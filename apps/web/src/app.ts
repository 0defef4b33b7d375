import { JobRunner } from "@gridlens/operations/remote/runner";
import { Hono } from "hono";
import { limitUploads, onlyOwnPage, securityHeaders } from "./guards.ts";
import { pageFileRoutes } from "./page-files.ts";
import { characterRoutes } from "./routes/character.ts";
import { type Services, withRoutes } from "./routes/index.ts";
import { matchRoutes } from "./routes/released/matches.ts";
import { pageRoutes } from "./routes/released/pages.ts";
import { savingRoutes } from "./routes/released/saving.ts";
import { uploadCheckRoutes } from "./routes/released/upload-check.ts";
import { serverWorkplace } from "./server-workplace.ts";

interface ServerServices extends Omit<Services, "workplace"> {
  port: number;
  character: string | undefined;
  keep: boolean;
}

/** The server: the routes of both back ends and those that need this computer's disk, all behind the guards. */
export function createApp({ port, character, keep, ...services }: ServerServices): Hono {
  const guarded = new Hono().use(securityHeaders(), onlyOwnPage(port), limitUploads());
  const workplace = serverWorkplace(keep);
  const runner = new JobRunner(services.library, workplace);
  // The page uses none of the routes in `released`, which are kept for scripts.
  return withRoutes({ ...services, workplace }, guarded)
    .route("/api/sources", savingRoutes(runner))
    .route("/api/sources", pageRoutes(runner))
    .route("/api/sources", matchRoutes(runner, workplace))
    .route("/api/upload-check", uploadCheckRoutes(workplace))
    .route("/api/character", characterRoutes(character))
    .route("/", pageFileRoutes());
}
