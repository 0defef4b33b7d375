import "./jobs.css";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** Whether closing it gives something up. */
  cancels?: boolean;
  wide?: boolean;
  /** Buttons beside the one that closes it. */
  actions?: ComponentChildren;
  onClose(): void;
  children: ComponentChildren;
}

/** A box over the page, which Esc closes too. */
export function Dialog({ title, cancels, wide, actions, onClose, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={wide ? "card wide" : "card"} aria-labelledby={heading} onClose={onClose}>
      <h2 id={heading}>{title}</h2>
      {children}
      <div class="row close">
        <button type="button" onClick={() => dialog.current?.close()}>
          {cancels ? "Cancel" : "Close"}
        </button>
        {actions}
      </div>
    </dialog>
  );
}
