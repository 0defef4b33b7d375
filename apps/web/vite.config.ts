import { defineConfig, type Plugin } from "vite";
import { licences } from "./licences.ts";

const NEW_WORKER = /new Worker\(\s*new URL\("([^"]+)", import\.meta\.url\),\s*\{\s*type: "module",?\s*\},?\s*\)/g;

/** Puts each worker's code into the script that starts it. A page from `file://` may load no worker from a file. */
function inlineWorkers(): Plugin {
  return {
    name: "inline-workers",
    enforce: "pre",
    transform(code) {
      const imports: string[] = [];
      const changed = code.replace(NEW_WORKER, (_, path) => {
        const name = `InlineWorker${imports.length}`;
        imports.push(`import ${name} from "${path}?worker&inline";`);
        return `new ${name}()`;
      });
      return imports.length > 0 ? `${imports.join("")}${changed}` : null;
    },
  };
}

// The mode `standalone` gives one script and one style sheet, which `pnpm dist` joins into gridlens.html.
export default defineConfig(({ mode }) => {
  const standalone = mode === "standalone";
  const notices = licences("THIRD-PARTY-LICENSES.txt");
  const inlining = (): Plugin[] => (standalone ? [inlineWorkers()] : []);
  return {
    root: "page",
    logLevel: "warn",
    plugins: [notices.page, ...inlining()],
    worker: { format: standalone ? "iife" : "es", plugins: () => [notices.worker(), ...inlining()] },
    build: {
      outDir: "../dist/page",
      emptyOutDir: true,
      // The server's content security policy allows no `data:` URL.
      assetsInlineLimit: standalone ? Number.POSITIVE_INFINITY : 0,
      // three.js is one large chunk, which only the shape view loads.
      chunkSizeWarningLimit: standalone ? 3000 : 800,
      ...(standalone && { modulePreload: false, rolldownOptions: { output: { codeSplitting: false } } }),
    },
  };
});
