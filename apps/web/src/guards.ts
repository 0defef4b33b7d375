// Loopback keeps other computers out. These keep out the other sites that are open in the same browser.
import { type ErrorInfo, formatBytes, GridlensError, LIMITS } from "@gridlens/core";
import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { JOBS_URL } from "./job-api.ts";

const POLICY = [
  "default-src 'none'",
  // The decoder is WebAssembly. This allows no `eval`.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "media-src blob:",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const HEADERS = Object.entries({
  "Content-Security-Policy": POLICY.join("; "),
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  // Nothing that was examined is left behind in the browser's own cache.
  "Cache-Control": "no-store",
});

/** Sets the content security policy and its companions on every answer. */
export function securityHeaders(): MiddlewareHandler {
  return async (context, next) => {
    await next();
    for (const [name, value] of HEADERS) context.res.headers.set(name, value);
  };
}

/** Refuses a foreign Host, which is how DNS rebinding shows, and whatever a page of another origin asks for. */
export function onlyOwnPage(port: number): MiddlewareHandler {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${port}`).host);
  return ({ req }, next) => {
    const [host = "", origin, site] = ["Host", "Origin", "Sec-Fetch-Site"].map((name) => req.header(name));
    if (!hosts.includes(host.toLowerCase())) {
      throw new GridlensError("permission-denied", `this server answers only as ${hosts.join(" or ")}`);
    }
    // A picture that another site embeds is asked for without an Origin. A link to the page does no harm.
    const embedded = (site === "cross-site" || site === "same-site") && req.path.startsWith("/api/");
    if (embedded || (origin !== undefined && !hosts.some((own) => origin === `http://${own}`))) {
      throw new GridlensError("permission-denied", "this server answers only its own page");
    }
    return next();
  };
}

/** Refuses a body by its stated length before reading any of it, and one of no stated length at the limit. */
export function limitUploads(): MiddlewareHandler {
  const message = `the file is larger than ${formatBytes(LIMITS.uploadBytes)}, which is the most that can be sent`;
  const error: ErrorInfo = { code: "limit-exceeded", message };
  const limit = bodyLimit({
    maxSize: LIMITS.uploadBytes,
    onError: (context) => context.json({ error }, 413, { Connection: "close" }),
  });
  // A job states the sizes of its files in its first line, and is refused by those.
  return (context, next) => (context.req.path === JOBS_URL ? next() : limit(context, next));
}
