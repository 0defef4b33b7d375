// The address bar is the page's state: which view is open, and with which filters.
import { type ReadonlySignal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";

const current = signal(new URL(location.href));

/** The address that is shown. */
export const place: ReadonlySignal<URL> = current;

/** Shows another address. With `replace`, the Back button skips the one that is left. */
export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", to);
  current.value = new URL(location.href);
}

/** Names the browser's tab while a view is shown. */
export function useTitle(title: string | null): void {
  useEffect(() => {
    if (title !== null) document.title = title ? `${title} · gridlens` : "gridlens";
  }, [title]);
}

addEventListener("popstate", () => {
  current.value = new URL(location.href);
});

// A plain click on a link to another view does not load the page again, which would lose an edited shape.
addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (!link?.getAttribute("href")?.startsWith("/") || link.target || link.hasAttribute("download")) return;
  if (event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  navigate(link.href);
});
