import { createApp } from "../../../apps/web/src/app.ts";

/** Every route of the web app's API. No request is made, so the app needs none of its services. */
export function listRoutes(): string[] {
  const { routes } = createApp({ port: 0 } as Parameters<typeof createApp>[0]);
  return routes.filter(({ path }) => path.startsWith("/api/")).map(({ method, path }) => `route ${method} ${path}`);
}
