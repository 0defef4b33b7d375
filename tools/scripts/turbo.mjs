// Runs a turbo task with its telemetry off, in a way that needs no POSIX shell.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { browserFaults } from "./browser-check.mjs";
import { removeStaleOutput } from "./stale-output.mjs";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const args = [turbo, "run", ...process.argv.slice(2), "--output-logs=errors-only"];
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
removeStaleOutput(fileURLToPath(new URL("../..", import.meta.url)));
// The build log goes to stderr, so that stdout holds only what follows the build.
process.exitCode = spawnSync(process.execPath, args, { env, stdio: ["inherit", 2, 2] }).status ?? 1;

if (process.exitCode === 0 && process.argv.slice(2).join() === "build") {
  for (const fault of await browserFaults(fileURLToPath(new URL("../../packages", import.meta.url)))) {
    console.error(fault);
    process.exitCode = 1;
  }
}
