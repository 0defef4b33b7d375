// What was dropped on the app, in plain data.
import { describeError, type ErrorInfo, GridlensError, type Volume } from "@gridlens/core";
import { askStores, type Identity, identify } from "@gridlens/stores/internal";
import type { Unpacking } from "@gridlens/volumes/internal";

export interface DropIdentity extends Omit<Identity, "refusal"> {
  refusal: ErrorInfo | null;
  /** The names at the top of the drop, where each is a folder or an archive that opens by itself. */
  separate?: string[];
}

/** More than this are a collection, such as the subfolders of one cache, and not copies to compare. */
const MAX_SEPARATE = 8;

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
  // A browser gives no way to the folder above the one that was dropped.
  const advice = tops.map(
    ({ name, kind }) => kind === "folder" && askStores((type) => type.adviceOnPart?.(volume, name)),
  );
  const refusal = advice[0] && advice.every(Boolean) ? new GridlensError("cache-body", advice[0]) : identity.refusal;
  const separate =
    tops.length > 1 && tops.length <= MAX_SEPARATE && tops.every(isWhole) ? tops.map(({ name }) => name) : undefined;
  return { ...identity, refusal: refusal && describeError(refusal), separate };
}
