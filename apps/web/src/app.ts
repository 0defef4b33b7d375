import { describeError, type ErrorCode, GridlensError } from "@gridlens/core";
import { Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { limitUploads, onlyOwnPage, securityHeaders } from "./guards.ts";
import type { Library } from "./library.ts";
import type { Pace } from "./pace.ts";
import { pageRoutes } from "./page-files.ts";
import { characterRoutes } from "./routes/character.ts";
import { matchRoutes } from "./routes/matches.ts";
import { sourceRoutes } from "./routes/sources.ts";
import { uploadCheckRoutes } from "./routes/upload-check.ts";
import type { Thumbnails } from "./thumbnails.ts";

interface Services {
  port: number;
  library: Library;
  pace: Pace;
  thumbnails: Thumbnails;
  character: string | undefined;
  keep: boolean;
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

/** Every route behind the guards. A failure is answered as `{error: {code, message}}`. */
export function createApp({ port, library, pace, thumbnails, character, keep }: Services): Hono {
  return (
    new Hono()
      .use(securityHeaders(), onlyOwnPage(port), limitUploads())
      // A listing is what reading is for, and the page asks for one again and again.
      .use(({ req }, next) => (req.path.endsWith("/entries") ? next() : pace.first(next)))
      .route("/api/sources", sourceRoutes(library, thumbnails))
      .route("/api/sources/:source/matches", matchRoutes(library, keep))
      .route("/api/upload-check", uploadCheckRoutes())
      .route("/api/character", characterRoutes(character))
      .route("/", pageRoutes())
      .notFound(() => {
        throw new GridlensError("not-found", "there is nothing at this address");
      })
      .onError((thrown, context) => {
        const error = describeError(thrown);
        return context.json({ error }, STATUSES[error.code] ?? 422);
      })
  );
}
