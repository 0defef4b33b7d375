/** Markup that is safe to put into a page. Only `html` makes it. */
class Markup {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

export type { Markup };

/** What a template can hold. `null`, `undefined` and `false` leave nothing. */
export type MarkupValue = Markup | string | number | null | undefined | false | MarkupValue[];

function render(value: MarkupValue): string {
  if (value === null || value === undefined || value === false) return "";
  if (Array.isArray(value)) return value.map(render).join("");
  if (value instanceof Markup) return value.toString();
  // Direction overrides and control characters would let a name disguise itself or its neighbours.
  const visible = String(value).replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
  return visible.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every value, so that text from a file stays text. Quote attribute values. */
export function html(parts: TemplateStringsArray, ...values: MarkupValue[]): Markup {
  return new Markup(parts.map((part, i) => part + render(values[i])).join(""));
}
