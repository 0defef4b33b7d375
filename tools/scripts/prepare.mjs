// `npm pack` and `npm install git+…` run this on a bare checkout, which npm cannot build: it does not know pnpm
// workspaces. Under pnpm there is nothing to do, because every script builds what it needs.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // npm passes its settings down as variables. Those of the outer install must not steer the inner one.
  const inherited = /^(npm_config_(global|location|prefix|omit|production|dry_run|json|workspaces?)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const steps = [["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], ["build"]];
  for (const step of steps) {
    const args = [process.env.npm_execpath, "exec", "--yes", "--", packageManager, ...step];
    const { status } = spawnSync(process.execPath, args, { env, stdio: ["ignore", 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
}
