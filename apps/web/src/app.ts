import { Hono } from "hono";
import { limitUploads, onlyOwnPage, securityHeaders } from "./guards.ts";
import { nodeImaging } from "./node-imaging.ts";
import { pageFileRoutes } from "./page-files.ts";
import { characterRoutes } from "./routes/character.ts";
import { type Services, withRoutes } from "./routes/index.ts";
import { serverWorkplace } from "./server-workplace.ts";

interface ServerServices extends Omit<Services, "imaging" | "workplace"> {
  port: number;
  character: string | undefined;
  keep: boolean;
}

/** The server: the routes of both back ends and those that need this computer's disk, all behind the guards. */
export function createApp({ port, character, keep, ...services }: ServerServices): Hono {
  const guarded = new Hono().use(securityHeaders(), onlyOwnPage(port), limitUploads());
  return withRoutes({ ...services, imaging: nodeImaging(keep), workplace: serverWorkplace(keep) }, guarded)
    .route("/api/character", characterRoutes(character))
    .route("/", pageFileRoutes());
}
