import { ArrowDown } from "lucide-preact";
import type { VNode } from "preact";
import { Search } from "../matches/search.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { lastGallery } from "../store/sources.ts";

const ID = "search-card";

/** The search for the images that are being checked. */
export function SearchCard({ sought }: { sought: PickedFile[] }): VNode {
  const isOne = sought.length === 1;
  return (
    <section id={ID} class="card stack">
      <h2>{isOne ? "Has this image" : "Have these images"} been uploaded before?</h2>
      <Search sought={sought} label={isOne ? "Search for it" : "Search for them"} source={lastGallery.value?.source} />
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
