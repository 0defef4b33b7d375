// The docs as pages for a browser. Windows opens Markdown in Notepad, where a table cannot be read.
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { html, reportPage } from "@gridlens/core";
import { filesIn, ROOT } from "@gridlens/testing";
import { Marked, type Token } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const DOCS = join(ROOT, "docs");
const STYLE = html`
a { color: var(--accent); }
img { max-width: 100%; border: 1px solid var(--line); }
pre { padding: .8rem 1rem; overflow-x: auto; border-radius: 8px; background: var(--panel); }
td { overflow-wrap: normal; }
`;

/** Puts pictures into the page, and leads links to the other pages. A link into the source keeps only its text. */
function relink(token: Token, folder: string): void {
  if (token.type === "image") {
    token.href = `data:image/png;base64,${readFileSync(join(folder, token.href), "base64")}`;
  } else if (token.type === "link" && !/^(?:https?:|#)/.test(token.href)) {
    if (join(folder, token.href).startsWith(DOCS + sep)) token.href = token.href.replace(/\.md\b/, ".html");
    else Object.assign(token, { type: "text" });
  }
}

function pageOf(file: string): string {
  const text = readFileSync(file, "utf8");
  const marked = new Marked(gfmHeadingId(), { walkTokens: (token) => relink(token, dirname(file)) });
  const body = [marked.parse(text, { async: false })];
  return reportPage(`gridlens: ${/^# (.*)/.exec(text)?.[1]}`, html(Object.assign(body, { raw: body })), STYLE);
}

/** Each page of the docs, by its path from the repository's root. */
export function guides(): [path: string, content: Buffer][] {
  return filesIn(DOCS)
    .filter((file) => file.endsWith(".md"))
    .map((file) => [relative(ROOT, file).replaceAll(sep, "/").replace(/md$/, "html"), Buffer.from(pageOf(file))]);
}
