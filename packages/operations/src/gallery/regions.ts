import { countOf } from "@gridlens/core";
import { openSource } from "../cache/source.ts";
import type { Operation } from "../framework/operation.ts";
import { path } from "../framework/schemas.ts";
import { SceneBrowser } from "./scene-browser.ts";
import type { GroupList } from "./scene-types.ts";

/** Reads the objects of a source that stays open, so that browsing them afterwards is quick. */
export const galleryRegions: Operation<[path: string], Record<never, never>, never, GroupList> = {
  name: "gallery regions",
  args: [path],
  options: {},
  async run([source], _, job) {
    const cache = await openSource(source, job);
    if (!cache) return null;
    const details = (await SceneBrowser.of(cache, job.progress("Reading"))).groups();
    job.coverage.addFull();
    return {
      question: "work",
      did: `Read ${countOf(details.groups.length, "group")} of objects`,
      found: null,
      details,
    };
  },
};
