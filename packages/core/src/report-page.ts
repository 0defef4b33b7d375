import { html, type Markup } from "./html.ts";

const STYLE = html`
:root { color-scheme: light dark; --text: #1b2230; --muted: #5a6475; --line: #d9dee7; --page: #fff; --panel: #f4f6fa;
  --accent: #0b6e8a; --warning: #8a5a00; --error: #b3261e; }
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #e6eaf2; --muted: #9aa5b8; --line: #333b4a; --page: #14181f; --panel: #1d232d;
    --accent: #5cc3e0; --warning: #e6b450; --error: #ff8a80; }
}
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 66rem; margin: 0 auto; padding: 2rem 1.25rem; color: var(--text); background: var(--page);
  font: 15px/1.5 system-ui, "Segoe UI", "Liberation Sans", sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; }
h2 { margin: 2.2rem 0 .7rem; padding-bottom: .3rem; border-bottom: 1px solid var(--line); font-size: 1.2rem; }
h3 { margin: 1.2rem 0 .4rem; font-size: 1rem; }
h2, h3 { break-after: avoid; }
code { font: .86em ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .3rem .8rem .3rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { color: var(--muted); font-size: .85rem; font-weight: 600; overflow-wrap: normal; }
tr, figure { break-inside: avoid; }
figure { margin: 0; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.muted { color: var(--muted); }
.warning { color: var(--warning); font-weight: 600; }
.error { color: var(--error); font-weight: 600; }
.panel { padding: .8rem 1rem; border-radius: 8px; background: var(--panel); }
.particulars { margin-top: 1rem; }
.particulars th { width: 7.5rem; }
.notes { white-space: pre-wrap; }
.checker { background: repeating-conic-gradient(#c9cdd4 0 25%, #eceef2 0 50%) 0 0 / 16px 16px; }
@page { margin: 16mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
@media print { body { max-width: none; padding: 0; font-size: 10pt; } }
`;

/**
 * A whole HTML file that opens offline and prints well. It can load nothing and run nothing; pictures are `data:`
 * URLs. The classes `number`, `muted`, `warning`, `error`, `panel` and `checker` are styled, and `style` adds more.
 */
export function reportPage(title: string, body: Markup, style?: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}${style}</style>
</head>
<body>
${body}
</body>
</html>
`.toString();
}
