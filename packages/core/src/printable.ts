// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
const CONTROLS = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text from a file, on one line and safe to print: control characters and direction overrides are spelled out. */
export function plain(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const code = control.charCodeAt(0);
    return NAMED[control] ?? (code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`);
  });
}

/** JSON lets these through, but a terminal obeys them. */
const LEFT_BY_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** The same JSON, safe to print. */
export function plainJson(json: string): string {
  return json.replace(LEFT_BY_JSON, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
