import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import { styleText } from "node:util";
import { eastAsianWidth } from "get-east-asian-width";

export { plain } from "@gridlens/core/internal";

/** Whether a standard stream is a terminal. A file or a pipe is told without loading Node's terminal code. */
export function isTerminal(fd: 1 | 2): boolean {
  try {
    // Node resolves imports with a look at the last plain stat, and stops following links if that was of a pipe.
    const stats = fstatSync(fd, { bigint: true });
    if (stats.isFile() || stats.isFIFO()) return false;
  } catch {
    // Windows cannot always describe a console's handle.
  }
  return isatty(fd);
}

const STYLES = ["bold", "dim", "red", "green", "yellow", "cyan"] as const;

export type Colors = Record<(typeof STYLES)[number], (text: string) => string> & { isColorSupported: boolean };

function colorsFor(fd: 1 | 2): Colors {
  const isColorSupported = isTerminal(fd) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const styles = STYLES.map((style) => [
    style,
    (text: string): string => (isColorSupported ? styleText(style, text, { validateStream: false }) : text),
  ]);
  return { ...Object.fromEntries(styles), isColorSupported };
}

/** Colours for stdout. They do nothing unless it is a terminal. */
export const color: Colors = colorsFor(1);
/** Colours for stderr. */
export const errorColor: Colors = colorsFor(2);

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes take no room
const COLOR_CODES = /\x1b\[[\d;]*m/g;

/** The columns that a line takes in a terminal. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(COLOR_CODES, "").replace(/\p{M}/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Pads a cell to `width` columns. */
export function pad(text: string, width: number, align: "left" | "right" = "left"): string {
  const spaces = " ".repeat(Math.max(0, width - widthOf(text)));
  return align === "left" ? text + spaces : spaces + text;
}

/** A bar of `width` columns, filled by `fraction` from 0 to 1. */
export function bar(fraction: number, width: number): string {
  const filled = Math.round(Math.min(1, Math.max(0, fraction)) * width);
  return color.cyan("█".repeat(filled)) + color.dim("░".repeat(width - filled));
}

/** A block in the colour `#rrggbb…` and a space, or nothing where there is no colour. */
export function swatch(hex: string): string {
  const [r, g, b] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return color.isColorSupported ? `\x1b[38;2;${r};${g};${b}m██\x1b[39m ` : "";
}
