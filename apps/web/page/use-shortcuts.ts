import { useLayoutEffect } from "preact/hooks";

const TEXT_FIELDS = "input:not([type=range], [type=checkbox], [type=radio]), textarea";
/** These use the arrow keys themselves. */
const CONTROLS = "input, select, audio, [data-arrows]";

/** Acts on keys anywhere in the page, except where a field has a use for them. A key is `"/"` or `"Ctrl+Shift+z"`. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey, shiftKey, altKey, target, defaultPrevented } = event;
      const action = actions[ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${key.toLowerCase()}` : key];
      if (!action || altKey || defaultPrevented) return;
      if (document.querySelector("dialog[open]")) return;
      if (target instanceof Element && target.closest(key.startsWith("Arrow") ? CONTROLS : TEXT_FIELDS)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}
