import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { Tick } from "../parts/choices.tsx";

interface Props {
  setting: Signal<boolean>;
  children: string;
  title?: string;
  /** Is called once the setting has changed. */
  onChange?(): void;
}

/** A checkbox for a setting that is kept outside the view. */
export function SettingTick({ setting, children, title, onChange }: Props): VNode {
  const change = (checked: boolean): void => {
    setting.value = checked;
    onChange?.();
  };
  return (
    <span class="small" title={title}>
      <Tick checked={setting.value} onChange={change}>
        {children}
      </Tick>
    </span>
  );
}
