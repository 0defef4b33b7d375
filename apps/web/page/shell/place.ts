// The address bar is the page's state: which view is open, and with which filters. As one file, the page has no server
// to answer other paths, so there the same address follows a `#`.
import { type ReadonlySignal, signal } from "@preact/signals";
import { options, type VNode } from "preact";
import { useEffect } from "preact/hooks";
import { STANDALONE } from "../standalone.ts";

const PREFIX = STANDALONE ? "#" : "";

function shownPlace(): URL {
  return new URL(STANDALONE ? `http://localhost/${location.hash.slice(2)}` : location.href);
}

const current = signal(shownPlace());

/** The address that is shown. */
export const place: ReadonlySignal<URL> = current;

/** Shows another address, which starts with a slash. With `replace`, the Back button skips the one that is left. */
export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", PREFIX + to);
  current.value = shownPlace();
}

/** Names the browser's tab while a view is shown. */
export function useTitle(title: string | null): void {
  useEffect(() => {
    if (title !== null) document.title = title ? `${title} · gridlens` : "gridlens";
  }, [title]);
}

addEventListener("popstate", () => {
  current.value = shownPlace();
});

// A plain click on a link to another view does not load the page again, which would lose an edited shape.
addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const href = link?.getAttribute("href");
  if (!link || !href?.startsWith(`${PREFIX}/`) || link.target || link.hasAttribute("download")) return;
  if (event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  navigate(href.slice(PREFIX.length));
});

// Views write their links in one way for both forms of the page.
if (STANDALONE) {
  const next = options.vnode;
  options.vnode = (node) => {
    const { type, props } = node as VNode<{ href?: string }>;
    if (type === "a" && props.href?.startsWith("/")) props.href = PREFIX + props.href;
    next?.(node);
  };
}
