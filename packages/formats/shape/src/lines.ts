export { LINE_END, lineCounter, quote } from "@gridlens/core/xml/internal";

/** The line ending that `text` uses, for lines that are added to it. */
export function lineEndOf(text: string): string {
  return /\r?\n|\r(?![\r\n])/.exec(text)?.[0] ?? "\n";
}
