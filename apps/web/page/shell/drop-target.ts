import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PickedFile } from "./picked.ts";

/** A part of the page that takes drops for itself. */
export interface DropTarget {
  /** Shown while something is held over it, such as "Drop to search". */
  invitation: string;
  take(files: PickedFile[]): unknown;
}

const targets = new WeakMap<Element, DropTarget>();

/**
 * Gives the files that are dropped on an element, and those in dropped folders, to `target`.
 *
 * @example
 * <section ref={useDropTarget({ invitation: "Drop to search", take: setPictures })} />
 */
export function useDropTarget<E extends Element = HTMLDivElement>(target: DropTarget): RefObject<E | null> {
  const element = useRef<E>(null);
  useLayoutEffect(() => {
    if (element.current) targets.set(element.current, target);
  });
  return element;
}

/** The innermost part of the page around `start` that takes drops. */
export function dropTargetAt(start: EventTarget | null): DropTarget | undefined {
  for (let element = start instanceof Element ? start : null; element; element = element.parentElement) {
    if (targets.has(element)) return targets.get(element);
  }
  return undefined;
}
