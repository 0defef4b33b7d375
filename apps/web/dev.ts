// `pnpm dev [PATH...]`: the page from its source, with hot reload and source maps, in front of the built server.
import { fileURLToPath } from "node:url";
import prefresh from "@prefresh/vite";
import { createServer } from "vite";
import { startServer } from "./dist/index.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const given = process.argv.slice(2);
const backEnd = await startServer({
  paths: given.length > 0 ? given : [here("../../fixtures/caches/viewer")],
  port: 0,
});
const target = new URL(backEnd.url).origin;

const vite = await createServer({
  configFile: here("vite.config.ts"),
  root: here("page"),
  plugins: [prefresh()],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  dev: { sourcemap: { js: true, css: true } },
  // Found late, a library that only a worker uses would make the page load again, and lose its files.
  optimizeDeps: { entries: ["index.html", "**/*.worker.ts"] },
  server: {
    host: "127.0.0.1",
    cors: false,
    proxy: {
      "^/(api/|licenses.txt)": {
        target,
        changeOrigin: true,
        // The server answers only its own page. This page passes for that, and any other is still refused.
        configure: (proxy) =>
          proxy.on("proxyReq", (outgoing, { headers }) => {
            if (headers.origin === `http://${headers.host}`) outgoing.setHeader("Origin", target);
          }),
      },
    },
  },
});
await vite.listen();
console.log(vite.resolvedUrls?.local[0]);
