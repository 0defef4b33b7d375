import { formatCount } from "@gridlens/core";

/** A number with at most so many decimals. */
export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) || 0;
}

/** "a, b and c", or "a, b, c and 4 more" where there are more than `most`. */
export function listNames(names: readonly string[], most = 6): string {
  const parts =
    names.length > most ? [...names.slice(0, most - 1), `${formatCount(names.length - most + 1)} more`] : names;
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}
