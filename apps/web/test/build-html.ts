// gridlens.html is built once for all tests, since Vite refuses two builds of one project at a time.
import { removeScratchFolders, scratchFolder } from "@gridlens/testing";
import { buildHtml } from "../../../tools/scripts/dist/html.ts";

export default async function setup({ provide }) {
  provide("html", await buildHtml(scratchFolder()));
  return removeScratchFolders;
}
