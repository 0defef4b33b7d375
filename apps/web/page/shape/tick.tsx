import type { Signal } from "@preact/signals";
import type { VNode } from "preact";

interface Props {
  setting: Signal<boolean>;
  children: string;
  title?: string;
  /** Is called once the setting has changed. */
  onChange?(): void;
}

/** A checkbox for a setting that is kept outside the view. */
export function Tick({ setting, children, title, onChange }: Props): VNode {
  const toggle = (): void => {
    setting.value = !setting.value;
    onChange?.();
  };
  return (
    <label class="tick row small" title={title}>
      <input type="checkbox" checked={setting.value} onChange={toggle} /> {children}
    </label>
  );
}
