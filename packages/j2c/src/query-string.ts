function unquote(text: string): string {
  if (!text.includes("%") && !text.includes("+")) return text;
  // Byte by byte, as the comment is Latin-1. A stray % stays as it is.
  return text
    .replaceAll("+", " ")
    .replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The keys and values of a URL query string, in order. A part without `=` has an empty value. */
export function parseQuery(text: string): [key: string, value: string][] {
  const pairs: [string, string][] = [];
  for (const part of text.split("&")) {
    const split = part.indexOf("=");
    if (split >= 0) pairs.push([unquote(part.slice(0, split)), unquote(part.slice(split + 1))]);
    else if (part !== "") pairs.push([unquote(part), ""]);
  }
  return pairs;
}
