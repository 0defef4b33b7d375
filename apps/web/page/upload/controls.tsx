// The controls for the choices in `options.ts`.
import { PLAN_NAMES } from "@gridlens/operations/upload/totals";
import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { Tick } from "../parts/choices.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { gltfAs, keepAlpha, maxSize, plan } from "./options.ts";

const PLANS = Object.entries(PLAN_NAMES).map(([value, name]): Choice => [value, `${name} account`]);
const MAX_SIZES = ["512", "1024", "2048"].map((side): Choice => [side, `Images up to ${side} pixels`]);
const GLTF_KINDS: Choice[] = [
  ["", "glTF: a model if it has a mesh"],
  ["model", "glTF: a model"],
  ["material", "glTF: materials"],
];

function setter<Value>(option: Signal<Value>): (value: unknown) => void {
  return (value) => {
    option.value = value as Value;
  };
}

export function PlanChoice(): VNode {
  return <Select bare label="Your account, for the fees" value={plan.value} choices={PLANS} onChange={setter(plan)} />;
}

export function SideLimit(): VNode {
  return (
    <Select
      bare
      label="The viewer's limit on a side"
      value={maxSize.value}
      choices={MAX_SIZES}
      onChange={setter(maxSize)}
    />
  );
}

export function GltfChoice(): VNode {
  return (
    <Select
      bare
      label="What a glTF file is uploaded as"
      value={gltfAs.value}
      choices={GLTF_KINDS}
      onChange={setter(gltfAs)}
    />
  );
}

export function KeepAlpha(): VNode {
  return (
    <span title="In a fix, for alpha that holds gloss, glow or gaps that are meant">
      <Tick checked={keepAlpha.value} onChange={setter(keepAlpha)}>
        Leave alpha alone
      </Tick>
    </span>
  );
}
