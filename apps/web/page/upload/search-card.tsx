import { ArrowDown } from "lucide-preact";
import type { ComponentProps, VNode } from "preact";
import { Search } from "../matches/search.tsx";
import { lastGallery } from "../store/sources.ts";

const ID = "search-card";

/** The search for what is being checked. */
export function SearchCard(props: Pick<ComponentProps<typeof Search>, "sought" | "name" | "label">): VNode {
  return (
    <section id={ID} class="card stack">
      <h2>{Array.isArray(props.sought) ? "Have they" : "Has it"} been uploaded before?</h2>
      <Search {...props} source={lastGallery.value?.source} />
    </section>
  );
}

/** On most screens the search lies below the window's edge. */
export function ToSearch(): VNode {
  return (
    <button type="button" onClick={() => document.getElementById(ID)?.scrollIntoView()}>
      <ArrowDown /> Find re-uploads
    </button>
  );
}
