/** The built app, because it looks for its page beside its code. */
const { createApp } = await import(new URL("../../../apps/web/dist/app.js", import.meta.url).href);

/** Every route of the web app's API. No request is made, so the app needs none of its services. */
export function listRoutes(): string[] {
  const routes: { method: string; path: string }[] = createApp({ port: 0 }).routes;
  return routes.filter(({ path }) => path.startsWith("/api/")).map(({ method, path }) => `route ${method} ${path}`);
}
