// Unpacks the Windows download under Wine and uses it. Words on the command line choose the checks that hold them.
import { statSync } from "node:fs";
import { join } from "node:path";
import { CLI, ROOT, scratchFolder } from "@gridlens/testing";
import { COMMANDS } from "./check-windows/commands.ts";
import { compare } from "./check-windows/compare.ts";
import { HABITS } from "./check-windows/habits.ts";
import { checkLauncher } from "./check-windows/launcher.ts";
import { type Check, prepare } from "./check-windows/setting.ts";
import { buildWindowsZip, WINDOWS_NAME } from "./dist/windows.ts";

const CHECKS: [name: string, check: Check][] = [
  ...COMMANDS.map(([status, line]): [string, Check] => [line, (setting) => compare(setting, status, line)]),
  ...Object.entries(HABITS),
  ["the launcher", checkLauncher],
];

/** The zip of `pnpm dist`, unless the command has been built since. */
async function currentZip(): Promise<string> {
  const zip = join(ROOT, "dist", `${WINDOWS_NAME}.zip`);
  const made = statSync(zip, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return made > statSync(CLI).mtimeMs ? zip : buildWindowsZip(scratchFolder());
}

const words = process.argv.slice(2);
const chosen = CHECKS.filter(([name]) => words.length === 0 || words.some((word) => name.includes(word)));
if (chosen.length === 0) throw new Error(`no check is named ${words.join(" or ")}`);

// Leaving through `exit` stops Wine and removes its folders.
process.on("SIGINT", () => process.exit(130)).on("SIGTERM", () => process.exit(143));
const setting = prepare(await currentZip());
let failed = 0;
for (const [name, check] of chosen) {
  try {
    await check(setting);
    console.log(`ok      ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAILED  ${name}\n${(error as Error).message.slice(0, 4000)}\n`);
  }
}
console.log(`Wine: ${chosen.length - failed} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
