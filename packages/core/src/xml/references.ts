const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const AMPERSAND = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,8});|#x([\da-fA-F]{1,8});)?/g;

/** XML 1.0, 2.2: the characters that a document may hold, even as references. */
function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code > 0xdfff && code < 0xfffe) || (code > 0xffff && code <= 0x10ffff);
}

function codeOf(decimal?: string, hex?: string): number {
  return decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
}

function characterOf(name?: string, decimal?: string, hex?: string): string | undefined {
  if (name) return NAMED[name];
  const code = codeOf(decimal, hex);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** .NET writes a control character as a reference, and OpenSimulator keeps the NUL that ends a viewer's string. */
function forbiddenCharacter(decimal?: string, hex?: string): string | undefined {
  const code = codeOf(decimal, hex);
  return code === 0 ? "" : code <= 0xffff ? String.fromCharCode(code) : undefined;
}

/** Replaces references by their characters. An `&` that begins none was typed into a name, and stands for itself. */
export function decodeReferences(text: string, lenient: boolean): string {
  if (!text.includes("&")) return text;
  return text.replace(
    AMPERSAND,
    (whole, name, decimal, hex) =>
      characterOf(name, decimal, hex) ?? (lenient ? forbiddenCharacter(decimal, hex) : undefined) ?? whole,
  );
}

/** Escapes each `&` that begins no reference. */
export function escapeBareAmpersands(text: string): string {
  return text.replace(AMPERSAND, (whole, name, decimal, hex) =>
    characterOf(name, decimal, hex) ? whole : `&amp;${whole.slice(1)}`,
  );
}

/** A reference to a character, or to the replacement character where XML cannot hold it. */
export function referenceTo(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return `&#${isXmlCharacter(code) ? code : 0xfffd};`;
}

/** Text as the US-ASCII value of an attribute in double quotes. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]|[^ -~]/gu, (character) => {
    const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
    return name ? `&${name};` : referenceTo(character);
  });
}
