// The address bar is the page's state: which view is open, and with which filters. As one file, the page has no server
// to answer other paths, so there the same address follows a `#`.
import { type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { options, type VNode } from "preact";
import { useEffect } from "preact/hooks";
import { STANDALONE } from "../standalone.ts";
import { kept } from "./kept.ts";

const PREFIX = STANDALONE ? "#" : "";

function shownPlace(): URL {
  return new URL(STANDALONE ? `http://localhost/${location.hash.slice(2)}` : location.href);
}

const current = signal(shownPlace());

/** The address that is shown. */
export const place: ReadonlySignal<URL> = current;

/** The address that each view was left at, to which its tab leads back. */
export const lastAddresses: Signal<Record<string, string>> = kept("addresses", {});

const addressOf = ({ pathname, search }: URL): string => pathname + search;

/** The first part of an address, such as "gallery". */
export const viewOf = (address: string): string => address.split(/[/?]/)[1] ?? "";

function arrive(): void {
  current.value = shownPlace();
  const address = addressOf(current.peek());
  lastAddresses.value = { ...lastAddresses.peek(), [viewOf(address)]: address };
}

/** Shows another address, which starts with a slash. With `replace`, the Back button skips the one that is left. */
export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  const from = addressOf(current.peek());
  // The second click of a double click must not add a step that Back seems to ignore.
  if (replace || to === from) history.replaceState(history.state, "", PREFIX + to);
  else history.pushState({ from }, "", PREFIX + to);
  arrive();
}

/** The address that led to this one, unless the page was opened here. */
export function cameFrom(): string | undefined {
  return history.state?.from;
}

/** Does what the browser's Back does. Where that would leave the page, it shows `otherwise`. */
export function goBack(otherwise: string): void {
  if (cameFrom()) history.back();
  else navigate(otherwise, { replace: true });
}

/** A parameter of the address, or an empty text. */
export function parameter(name: string): string {
  return current.value.searchParams.get(name) ?? "";
}

/** Parameters as they stand in an address, with the question mark. Empty ones are left out. */
export function toSearch(parameters: Record<string, string | number>): string {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value === "" ? [] : [[name, String(value)]]));
  return given.length === 0 ? "" : `?${new URLSearchParams(given)}`.replaceAll("%2C", ",");
}

/** Changes some parameters of the address, as a step that Back undoes. An empty text removes one. */
export function setParameters(changes: Record<string, string | number>, how?: { replace?: boolean }): void {
  const { pathname, searchParams } = current.peek();
  navigate(pathname + toSearch({ ...Object.fromEntries(searchParams), ...changes }), how);
}

/** Names the browser's tab while a view is shown. */
export function useTitle(title: string | null): void {
  useEffect(() => {
    if (title !== null) document.title = title ? `${title} · gridlens` : "gridlens";
  }, [title]);
}

addEventListener("popstate", arrive);
arrive();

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
