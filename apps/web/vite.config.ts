import { defineConfig } from "vite";

export default defineConfig({
  root: "page",
  logLevel: "warn",
  worker: { format: "es" },
  build: {
    outDir: "../dist/page",
    emptyOutDir: true,
    // The content security policy allows no `data:` URL.
    assetsInlineLimit: 0,
    // three.js is one large chunk, which only the shape view loads.
    chunkSizeWarningLimit: 800,
    license: { fileName: "THIRD-PARTY-LICENSES.txt" },
  },
});
