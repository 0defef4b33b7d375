/** The end of a line. A text-mode copy of a Windows file doubles the CR, and old Macs use it alone. */
export const LINE_END: RegExp = /\r{0,3}\n|\r/g;

/** Gives the line number, from 1, of offsets into `text`. Each offset must be at or after the one before. */
export function lineCounter(text: string): (offset: number) => number {
  const ends = new RegExp(LINE_END);
  let line = 1;
  let found = ends.test(text);
  return (offset) => {
    for (; found && ends.lastIndex <= offset; found = ends.test(text)) line++;
    return line;
  };
}

/** How many lines end within the first `length` characters. */
export function countLineEnds(text: string, length: number): number {
  if (text.includes("\r")) return lineCounter(text)(length) - 1;
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < length; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A piece of a file in quotes, cut to a length that suits a message. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
