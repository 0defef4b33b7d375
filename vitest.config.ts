import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";

const ALL = ["{packages,apps,tools}/*/test/**/*.test.ts"];

/** Left out of `pnpm test`: those that drive a browser, go through the whole corpus, or start many processes. */
const SLOW = [
  "**/*.slow.test.ts",
  "apps/web/test/!(guards|layout|routes|source).test.ts",
  "packages/stores/test/browser.test.ts",
  "packages/{decoder,encoder}/test/corpus.test.ts",
  "apps/cli/test/{limits,sources,texture-faults}.test.ts",
  "tools/scripts/test/{fuzz,manual,never-writes-a-cache}.test.ts",
];

/** A kernel is compiled straight into `dist`, where a test that imports source has to find it. */
const builtKernels = {
  name: "built-kernels",
  resolveId: (id: string, importer?: string): string | undefined =>
    id === "./kernel-binary.js" && importer
      ? join(dirname(importer), id).replace(/(.*[\\/])src(?=[\\/])/, "$1dist")
      : undefined,
};

const shared = {
  setupFiles: ["tools/testing/src/setup.ts"],
  // These only end a hang. Speed is measured by `pnpm bench`.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  // Built packages load as they do for users, with their workers and WebAssembly.
  server: { deps: { external: [/[\\/]packages[\\/][^\\/]+[\\/]dist[\\/]/] } },
};

export default defineConfig({
  test: {
    globalSetup: ["tools/testing/src/announce-skips.ts"],
    // Vitest leaves one core idle, which on two is half of them.
    maxWorkers: "100%",
    projects: [
      {
        plugins: [builtKernels],
        test: { ...shared, name: "quick", include: ALL, exclude: [...SLOW, "**/node_modules/**"] },
      },
      { plugins: [builtKernels], test: { ...shared, name: "slow", include: SLOW, exclude: ["**/node_modules/**"] } },
    ],
  },
});
