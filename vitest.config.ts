import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,tools}/*/test/**/*.test.ts"],
    setupFiles: ["tools/testing/src/setup.ts"],
    globalSetup: ["tools/testing/src/announce-skips.ts"],
    // These only end a hang. Speed is measured by `pnpm bench`.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Built packages load as they do for users, with their workers and WebAssembly.
    server: { deps: { external: [/[\\/]packages[\\/][^\\/]+[\\/]dist[\\/]/] } },
  },
});
