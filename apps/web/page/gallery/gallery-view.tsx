import type { VNode } from "preact";
import { lazy } from "../parts/lazy.tsx";
import { useNarrowing } from "../review/use-narrowing.ts";
import { currentFilters } from "./filters.ts";
import { Gallery } from "./gallery.tsx";

const EntryView = lazy(async () => (await import("../entry/entry-view.tsx")).EntryView);

/** A gallery, and the entry that is open over it. */
export function GalleryView({ source, entry }: { source: string; entry: string | undefined }): VNode {
  const narrowing = useNarrowing(source, currentFilters());
  return (
    <>
      <Gallery source={source} covered={Boolean(entry)} narrowing={narrowing} />
      {entry && <EntryView source={source} id={entry} narrowing={narrowing} />}
    </>
  );
}
