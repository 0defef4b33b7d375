import "./evidence.css";
import type { VNode } from "preact";
import { Failure, Loading } from "../parts/states.tsx";
import { HowToBegin } from "../start/how-to-begin.tsx";
import { useTitle } from "../store/place.ts";
import { useSources } from "../store/sources.ts";
import { Changes } from "./changes.tsx";
import { Events } from "./events.tsx";

/** The timeline of a cache, or the comparison of two. */
export function EvidenceView({ view }: { view: "timeline" | "compare" }): VNode {
  const { value, error, retry } = useSources();
  const [title, Part] = view === "timeline" ? ["Timeline", Events] : ["Compare two caches", Changes];
  useTitle(title);
  if (error) return <Failure title="The caches cannot be listed" error={error} retry={retry} />;
  if (!value) return <Loading>Looking for caches…</Loading>;
  const sources = value.sources.filter((source) => !source.error);
  return (
    <div class="view evidence">
      <div class="stack">
        <h1>{sources.length > 0 ? title : "No cache is open"}</h1>
        {sources.length > 0 ? <Part sources={sources} /> : <HowToBegin />}
      </div>
    </div>
  );
}
