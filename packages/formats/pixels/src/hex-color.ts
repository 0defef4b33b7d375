/** Channels from 0 to 255 as `#rrggbbaa`. */
export function hexColor(channels: readonly number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The channels of `#rrggbbaa`. */
export function channelsOf(color: string): number[] {
  return (color.match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16));
}
