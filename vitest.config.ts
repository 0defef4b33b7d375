import { defineConfig } from "vitest/config";

const ALL = ["{packages,packages/*,apps,tools}/*/test/**/*.test.ts"];

/** Left out of `pnpm test`: those that drive a browser, go through the whole corpus, or start many processes. */
const SLOW = [
  "**/*.slow.test.ts",
  "apps/web/test/!(guards|layout|routes|places|jobs).test.ts",
  "packages/sources/stores/test/browser.test.ts",
  "packages/formats/{decoder,encoder}/test/corpus.test.ts",
  "apps/cli/test/{cache,limits,shape,sources,texture-export,texture-faults,texture-match}.test.ts",
  "tools/scripts/test/{fuzz,manual,never-writes-a-cache,surface}.test.ts",
];

const shared = {
  setupFiles: ["tools/testing/src/setup.ts"],
  // These only end a hang. Speed is measured by `pnpm bench`.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  // Built packages load as they do for users, with their workers and WebAssembly.
  server: { deps: { external: [/[\\/]packages[\\/](?:[^\\/]+[\\/]){1,2}dist[\\/]/] } },
};

export default defineConfig({
  test: {
    globalSetup: ["tools/testing/src/announce-skips.ts"],
    // Vitest leaves one core idle, which on two is half of them.
    maxWorkers: "100%",
    // A test loads its own package from the source and the others as built, so this counts only a package's own tests.
    coverage: {
      include: ["packages/**/src/**/*.ts", "apps/library/src/**/*.ts"],
      exclude: ["**/node_modules/**", "**/*.{d,worker,generated}.ts"],
      reporter: ["text-summary", "html", "json-summary"],
      reportsDirectory: "dist/coverage",
    },
    projects: [
      {
        test: { ...shared, name: "quick", include: ALL, exclude: [...SLOW, "**/node_modules/**"] },
      },
      {
        test: {
          ...shared,
          name: "slow",
          globalSetup: ["apps/web/test/build-html.ts"],
          include: SLOW,
          exclude: ["**/node_modules/**"],
        },
      },
    ],
  },
});
