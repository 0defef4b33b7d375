// Small values that outlast a reload. They lie in the storage of the tab, which the browser drops with the tab.
import { type Signal, signal } from "@preact/signals";

const KEY = "gridlens.tab.v1";

/** A browser may forbid storage. What would be kept there then lasts as long as the page. */
export function withStorage<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

const before: Record<string, unknown> = withStorage(() => JSON.parse(sessionStorage.getItem(KEY) ?? "")) ?? {};
const signals = new Map<string, Signal<unknown>>();

/**
 * The one signal of this name. It keeps its value, which must be plain data, across views and reloads.
 *
 * @example
 * const keepAlpha = kept("upload.keepAlpha", false);
 */
export function kept<Value>(name: string, initial: Value): Signal<Value> {
  if (!signals.has(name)) signals.set(name, signal(before[name] ?? initial));
  return signals.get(name) as Signal<Value>;
}

addEventListener("pagehide", () => {
  const now = Object.fromEntries([...signals].map(([name, { value }]) => [name, value]));
  withStorage(() => sessionStorage.setItem(KEY, JSON.stringify({ ...before, ...now })));
});
