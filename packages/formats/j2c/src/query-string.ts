function unquote(text: string): string {
  // Byte by byte, as the comment is Latin-1. A stray % stays as it is.
  return text
    .replaceAll("+", " ")
    .replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function indexOrEnd(text: string, sought: string, from: number): number {
  const at = text.indexOf(sought, from);
  return at < 0 ? text.length : at;
}

/** The keys and values of a URL query string, in order. A part without `=` has an empty value. */
export function parseQuery(text: string): [key: string, value: string][] {
  const pairs: [string, string][] = [];
  const isQuoted = text.includes("%") || text.includes("+");
  for (let start = 0, end = 0, equals = -1; start < text.length; start = end + 1) {
    end = indexOrEnd(text, "&", start);
    if (equals < start) equals = indexOrEnd(text, "=", start);
    if (end === start) continue;
    const key = text.slice(start, Math.min(equals, end));
    const value = text.slice(equals + 1, end);
    pairs.push(isQuoted ? [unquote(key), unquote(value)] : [key, value]);
  }
  return pairs;
}
