import { Hono } from "hono";

/** The files of a viewer's system body as a form, each under its name, or no content where no viewer is found. */
export function characterRoutes(given: string | undefined): Hono {
  return new Hono().get("/", async (context) => {
    const { findCharacterFolder, readCharacterFiles } = await import("@gridlens/character");
    const folder = given ?? findCharacterFolder();
    if (folder === null) return context.body(null, 204);
    const form = new FormData();
    for (const [name, bytes] of Object.entries(readCharacterFiles(folder))) form.set(name, new Blob([bytes]), name);
    return new Response(form);
  });
}
