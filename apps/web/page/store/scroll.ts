import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { kept } from "./kept.ts";

const MAX_POSITIONS = 100;

const positions = kept<[name: string, top: number][]>("scroll", []);

/** Where the list of this name was last scrolled to. */
export function scrollTopOf(name: string): number {
  return positions.peek().find(([each]) => each === name)?.[1] ?? 0;
}

/**
 * Returns an element to where it was scrolled when it last had this name, as soon as its content is long enough.
 *
 * @example
 * <div class="view" ref={useScroll("upload list")} />
 */
export function useScroll<E extends HTMLElement = HTMLDivElement>(name: string): RefObject<E | null> {
  const ref = useRef<E>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const [wanted, stop] = [scrollTopOf(name), new AbortController()];
    let isSettled = false;
    const settle = (): void => {
      isSettled = true;
      growth.disconnect();
    };
    const restore = (): void => {
      element.scrollTop = wanted;
      if (Math.abs(element.scrollTop - wanted) < 1) settle();
    };
    const remember = (): void => {
      // While the content is still too short, the position is that of its end, and not one that anybody chose.
      if (!isSettled && element.scrollTop + element.clientHeight >= element.scrollHeight - 1) return;
      settle();
      const others = positions.peek().filter(([each]) => each !== name);
      positions.value = [...others.slice(-MAX_POSITIONS), [name, element.scrollTop]];
    };
    const growth = new MutationObserver(restore);
    growth.observe(element, { childList: true, subtree: true, attributes: true });
    element.addEventListener("scroll", remember, { signal: stop.signal });
    restore();
    return () => {
      stop.abort();
      growth.disconnect();
    };
  }, [name]);
  return ref;
}
