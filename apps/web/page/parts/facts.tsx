import { Check, Copy } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";

const COPIED_MS = 1500;

/** A label and its value. One without a value is left out. */
export type Fact = [label: string, value: ComponentChildren];

/** Labels beside their values. */
export function Facts({ facts }: { facts: Fact[] }): VNode {
  const known = facts.filter(([, value]) => value || value === 0);
  return (
    <dl class="facts">
      {known.flatMap(([label, value]) => [<dt key={label}>{label}</dt>, <dd key={`${label}=`}>{value}</dd>])}
    </dl>
  );
}

/** A colour, given as `#rrggbbaa`, with its code. */
export function Swatch({ color }: { color: string }): VNode {
  return (
    <div>
      <span class="swatch checker">
        <span style={{ backgroundColor: color }} />
      </span>
      <code>{color}</code>
    </div>
  );
}

/** A UUID with a button that copies it. */
export function Uuid({ uuid }: { uuid: string }): VNode {
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(uuid);
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MS);
  };
  return (
    <div class="uuid">
      <code class="grow">{uuid}</code>
      <button
        type="button"
        class="quiet icon"
        title="Copy"
        aria-label={copied ? "Copied" : `Copy ${uuid}`}
        onClick={copy}
      >
        {copied ? <Check /> : <Copy />}
      </button>
    </div>
  );
}
