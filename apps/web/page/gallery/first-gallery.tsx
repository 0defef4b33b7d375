import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { NoSource } from "../start/no-source.tsx";
import { navigate, place } from "../store/place.ts";
import { useSources } from "../store/sources.ts";

/** Leads on to the gallery of the first source. */
export function FirstGallery(): VNode | null {
  const source = useSources().sources[0]?.id;
  useLayoutEffect(() => {
    if (source) navigate(`/gallery/${source}${place.value.search}`, { replace: true });
  }, [source]);
  return source ? null : <NoSource />;
}
