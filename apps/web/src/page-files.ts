import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { type Handler, Hono } from "hono";
import { getMimeType } from "hono/utils/mime";

/** The built page lies beside this module, in the package and in the command's bundle alike. */
const FOLDER = new URL("./page/", import.meta.url);

/** The addresses that the page itself tells apart. */
const VIEWS = [
  "/",
  "/gallery",
  "/gallery/:source",
  "/gallery/:source/:entry",
  "/file",
  "/timeline",
  "/compare",
  "/lists",
  "/verify",
  "/upload",
  "/shape",
];

function send(name: string): Handler {
  const headers = { "Content-Type": getMimeType(name) ?? "application/octet-stream" };
  return async () => new Response(await readFile(new URL(name, FOLDER)), { headers });
}

/** A route for each file of the page, so that no part of a request ever becomes a path. */
export function pageFileRoutes(): Hono {
  const routes = new Hono().on("GET", VIEWS, send("index.html"));
  routes.get("/licenses.txt", send("THIRD-PARTY-LICENSES.txt"));
  for (const name of readdirSync(new URL("assets/", FOLDER))) routes.get(`/assets/${name}`, send(`assets/${name}`));
  return routes;
}
