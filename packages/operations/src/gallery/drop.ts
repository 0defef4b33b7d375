// What was dropped on the app, in plain data.
import { describeError, type ErrorInfo, GridlensError, type Volume } from "@gridlens/core";
import { askStores, type Identity, identify } from "@gridlens/stores/internal";
import type { Unpacking } from "@gridlens/volumes/internal";

export interface DropIdentity extends Omit<Identity, "refusal"> {
  refusal: ErrorInfo | null;
  /** The names at the top of the drop, where each is a folder or an archive that opens by itself. */
  separate?: string[];
}

const PART_OF_CACHE = new GridlensError(
  "cache-body",
  'this is only a part of a texture cache; choose the folder above it, which has the file "texture.entries"',
);

/** Identifies all that is in a volume. */
export function identifyDrop(volume: Volume, unpacking: Unpacking): DropIdentity {
  const tops = volume.list("");
  const identity = identify(
    volume,
    tops.map(({ name }) => name),
    unpacking,
  );
  const isWhole = ({ name, kind }: (typeof tops)[number]): boolean =>
    (kind === "folder" || !askStores((type) => type.ownsName?.(name))) &&
    identify(volume, [name], unpacking).kind === "store";
  const refusal = identity.holds?.[0] === "cache-body" ? PART_OF_CACHE : identity.refusal;
  const separate = tops.length > 1 && tops.every(isWhole) ? tops.map(({ name }) => name) : undefined;
  return { ...identity, refusal: refusal && describeError(refusal), separate };
}
