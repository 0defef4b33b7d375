// gridlens.html: the page, its workers and its licences as one file that asks for nothing else.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const WEB = join(ROOT, "apps", "web");
const MOST_BYTES = 4_000_000;

const sourceOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** With no `connect-src`, the browser itself refuses the page and its workers any request. */
function policyFor(script: string, style: string): string {
  return [
    "default-src 'none'",
    `script-src ${sourceOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${sourceOf(style)}`,
    "img-src blob: data:",
    "media-src blob:",
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Joins what Vite has built in `folder`. */
function joined(folder: string): string {
  // An HTML parser makes every line end a line feed, and the hashes are of what it has read.
  const read = (name: string): string => readFileSync(join(folder, name), "utf8").replace(/\r\n?/g, "\n");
  // Vite leaves the icon in a file.
  const inlined = (name: string): string =>
    read(name).replace(/\/assets\/[\w-]+\.svg/g, (icon) => `data:image/svg+xml;base64,${btoa(read(icon))}`);
  let html = inlined("index.html");
  const take = (tag: RegExp): string => {
    const [found, name] = tag.exec(html) ?? [];
    if (!found || !name) throw new Error(`the built page has no ${tag}`);
    html = html.replace(found, "");
    return inlined(name);
  };
  // These would end the element early, or keep it from ending. They can only stand in strings and patterns.
  const script = take(/<script [^>]*src="([^"]+)"><\/script>/).replace(/<(?=\/script|!--)/gi, "\\x3C");
  const style = take(/<link rel="stylesheet" [^>]*href="([^"]+)">/);
  const own = ["LICENSE", "NOTICE"].map((name) => readFileSync(join(ROOT, name), "utf8"));
  const licences = `## gridlens\n\n${own.join("\n")}\n${read("THIRD-PARTY-LICENSES.txt")}`;
  const head = [
    `<style>${style}</style>`,
    `<script type="text/plain" id="licenses">${licences.replace(/<(?=\/script|!--)/gi, "< ")}</script>`,
    `<script type="module">${script}</script>`,
  ];
  return html
    .replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}" />\n$&`)
    .replace("</head>", () => `${head.join("\n")}\n</head>`);
}

/**
 * Writes `gridlens.html` into a folder, from packages that are built already, and gives its path.
 *
 * @example
 * const path = await buildHtml("dist");
 */
export async function buildHtml(outFolder: string): Promise<string> {
  const built = mkdtempSync(join(tmpdir(), "gridlens-html-"));
  try {
    const vite = [join(WEB, "node_modules", "vite", "bin", "vite.js"), "build", "--mode", "standalone"];
    const env = { ...process.env, NODE_ENV: "production" };
    await promisify(execFile)(process.execPath, [...vite, "--outDir", built], { cwd: WEB, env });
    const html = Buffer.from(joined(built));
    if (html.length >= MOST_BYTES)
      throw new Error(`gridlens.html has ${html.length} bytes; its limit is ${MOST_BYTES}`);
    mkdirSync(outFolder, { recursive: true });
    const path = join(outFolder, "gridlens.html");
    writeFileSync(path, html);
    return path;
  } finally {
    rmSync(built, { recursive: true, force: true });
  }
}
