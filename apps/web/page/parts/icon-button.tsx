import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";

interface Props {
  icon: LucideIcon;
  label: string;
  /** The keys that do the same. */
  keys?: string;
  /** Without a border. */
  quiet?: boolean;
  disabled?: boolean;
  onClick(): void;
}

/** A button that shows only a sign, and gives its label to screen readers and as a tooltip. */
export function IconButton({ icon: Icon, label, keys, quiet, ...rest }: Props): VNode {
  const title = keys ? `${label} (${keys})` : label;
  return (
    <button type="button" class={quiet ? "quiet icon" : "icon"} aria-label={label} title={title} {...rest}>
      <Icon />
    </button>
  );
}
