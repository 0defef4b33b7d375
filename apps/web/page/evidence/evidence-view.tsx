import "./evidence.css";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { SourceInfo } from "../../src/api.ts";
import { isLocalSource } from "../local/address.ts";
import { NoSource } from "../start/no-source.tsx";
import { parameter, place, setParameters, useTitle } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { useSources, usualSource } from "../store/sources.ts";
import { Changes } from "./changes.tsx";
import { Events } from "./events.tsx";
import { Lists } from "./lists.tsx";

export type EvidenceViewName = "timeline" | "lists" | "compare";

/** `names` are the parameters that name its sources. */
const VIEWS: Record<EvidenceViewName, { title: string; Part: typeof Events; names: string[] }> = {
  timeline: { title: "Timeline", Part: Events, names: ["source"] },
  lists: { title: "Lists", Part: Lists, names: ["source"] },
  compare: { title: "Compare two caches", Part: Changes, names: ["before", "after"] },
};

/** The sources to start with. Those that were dropped are listed latest first. */
function usualSources(sources: SourceInfo[]): Record<string, string | undefined> {
  const ids = sources.map(({ id }) => id);
  const local = ids.filter(isLocalSource);
  const [before, after = before] =
    local.length > 1 ? local.slice(0, 2).reverse() : ids.length > 2 ? ids.slice(local.length) : ids;
  return { source: usualSource(sources), before, after };
}

function Scrolled({ title, children }: { title: string; children: VNode }): VNode {
  return (
    <div class="view evidence" ref={useScroll(place.value.href)}>
      <div class="stack">
        <h1>{title}</h1>
        {children}
      </div>
    </div>
  );
}

/** A view that lists the records of one source, or of two. Its address always names them, so a reload shows the same. */
export function EvidenceView({ view }: { view: EvidenceViewName }): VNode | null {
  const { title, Part, names } = VIEWS[view];
  const { sources, pending } = useSources();
  const usual = usualSources(sources);
  const unnamed = names.filter((name) => !parameter(name));
  const canName = unnamed.length > 0 && sources.length >= (pending ? names.length : 1);
  useTitle(title);
  useLayoutEffect(() => {
    if (canName) setParameters(Object.fromEntries(unnamed.map((name) => [name, usual[name] ?? ""])), { replace: true });
  });
  if (canName) return null;
  const [first, ...others] = names.flatMap((name) => sources.find(({ id }) => id === parameter(name)) ?? []);
  if (!first || others.length + 1 < names.length) return <NoSource wasOpen={unnamed.length === 0 && !pending} />;
  return (
    <Scrolled title={title}>
      <Part chosen={[first, ...others]} />
    </Scrolled>
  );
}
