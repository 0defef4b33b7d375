/** Channels from 0 to 255 as `#rrggbbaa`. */
export function hexColor(channels: readonly number[]): string {
  return `#${Buffer.from(channels).toString("hex")}`;
}

/** The channels of `#rrggbbaa`. */
export function channelsOf(color: string): number[] {
  return [...Buffer.from(color.slice(1), "hex")];
}
