// Values as people read them.

const LAYOUTS = ["grey", "grey and alpha", "RGB", "RGBA", "RGBA and mask"];

/** The text with a capital at its start. */
export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A library's message, which is a lower-case clause, as a sentence. */
export function sentence(clause: string): string {
  return (clause.startsWith("gridlens") ? clause : capital(clause)) + (/[.?!]$/.test(clause) ? "" : ".");
}

/** "512 × 256", and with components "512 × 256, RGB". */
export function dimensions({ width, height }: { width: number; height: number }, components?: number): string {
  const layout = components ? `, ${LAYOUTS[components - 1] ?? `${components} channels`}` : "";
  return `${width} × ${height}${layout}`;
}

/** A file's name without its extension. */
export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.\w{1,9}$/, "");
}

/** A code such as "texture-cached" as "Texture cached". */
export function codeInWords(code: string): string {
  return capital(code.replaceAll("-", " "));
}
