import type { VNode } from "preact";
import { isLocalSource } from "../local/address.ts";
import { Failure, Loading, Notice } from "../parts/states.tsx";
import { STANDALONE } from "../standalone.ts";
import { sources, useSources } from "../store/sources.ts";
import { HowToBegin } from "./how-to-begin.tsx";

/** Whether the page held a source, and no longer does. */
export function isGone(source: string): boolean {
  return (STANDALONE || isLocalSource(source)) && !sources.value.some(({ id }) => id === source);
}

/** Stands in for a view that has no cache to show. `wasOpen` says that its address names one which is gone. */
export function NoSource({ wasOpen }: { wasOpen?: boolean }): VNode {
  const { pending, error, retry } = useSources();
  if (!wasOpen && error) return <Failure title="The caches cannot be listed" error={error} retry={retry} />;
  if (!wasOpen && pending) return <Loading>Looking for caches…</Loading>;
  return (
    <div class="view">
      <div class="column stack">
        <h1>{wasOpen ? "This cache is no longer open" : "No cache is open"}</h1>
        {wasOpen && (
          <Notice tone="note">
            It was closed, or the page was loaded again: a page cannot keep your files. Choose the same folder or file
            once more, and you will be back where you were.
          </Notice>
        )}
        <HowToBegin />
      </div>
    </div>
  );
}
