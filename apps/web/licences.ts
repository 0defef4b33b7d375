// Vite's own list of licences leaves out whatever only a worker uses.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

function noticeOf(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((name) => /^(?:licen[cs]e|notice)/i.test(name))
    .map((name) => readFileSync(join(folder, name), "utf8").trim());
  return [`## ${manifest.name} ${manifest.version} (${manifest.license})`, ...texts].join("\n\n");
}

/** Plugins for the page and for each of its workers, which together write the licences of all that is bundled. */
export function licences(fileName: string): { page: Plugin; worker(): Plugin } {
  const folders = new Set<string>();
  const worker = (): Plugin => ({
    name: "licences",
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder] = /^[^\0].*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });
  const page: Plugin = {
    ...worker(),
    generateBundle() {
      const source = `${[...folders].map(noticeOf).sort().join("\n\n")}\n`;
      this.emitFile({ type: "asset", fileName, source });
    },
  };
  return { page, worker };
}
