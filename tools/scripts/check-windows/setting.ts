// The unpacked download, and the same files to work on under Wine and on Linux.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type CliRun, fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { tarOf } from "@gridlens/testing/containers";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { type Started, Wine } from "./wine.ts";

/** With all that a batch file has to quote. */
const PROGRAMS = "Мои программы (影) & more";
const WORK = "Рабочая папка";

const CHAIR = `<SceneObjectGroup><SceneObjectPart>
<UUID><UUID>00000000-0000-4000-8000-000000000001</UUID></UUID><Name>Стул</Name>
</SceneObjectPart><OtherParts/></SceneObjectGroup>`;

export interface Setting {
  /** The working folder under Wine, as Linux and as Windows name it, and its twin for Linux. */
  work: { path: string; windows: string; twin: string };
  /** The user's home and temporary folders under Wine, as Linux names them. */
  home: string;
  temporary: string;
  /** Starts a file of the download, with the rest of a command line. */
  start(file: string, rest: string, variables?: Record<string, string>): Started;
  /** Runs `gridlens.cmd`. */
  run(rest: string): Promise<CliRun>;
}

export type Check = (setting: Setting) => Promise<void>;

/** Waits for a program to print something, and gives it. */
export async function until(program: Started, pattern: RegExp): Promise<string> {
  for (let ended = false; ; ended = await Promise.race([program.ended.then(() => true), setTimeout(50, false)])) {
    const { stdout, stderr } = program.output();
    const [found] = pattern.exec(`${stdout}\n${stderr}`) ?? [];
    if (found !== undefined) return found;
    if (ended) throw new Error(`it ended without printing ${pattern}:\n${stdout}${stderr}`);
  }
}

function fill(folders: string[]): void {
  // The noise cannot be packed, and is more than scratch room holds in memory.
  const packed = tarOf(
    { "noise.bin": randomBytes(1 << 20), "a.j2c": readFixture("textures/dark.j2c") },
    { gzip: true },
  );
  const region = makeArchive({ "archive.xml": Buffer.from("<archive/>"), "objects/Chair.xml": Buffer.from(CHAIR) });
  for (const folder of folders) {
    cpSync(fixturePath(), folder, { recursive: true, preserveTimestamps: true });
    const cache = join(folder, "profile", "AppData", "Local", "SecondLife");
    cpSync(fixturePath("caches", "viewer"), cache, { recursive: true });
    writeTree(folder, { "packed.tar.gz": packed, "region.oar": region });
  }
}

export function prepare(zip: string): Setting {
  const wine = new Wine();
  wine.install();
  execFileSync("unzip", ["-q", zip, "-d", join(wine.driveC, PROGRAMS)]);
  const drive = scratchFolder();
  symlinkSync(drive, join(wine.driveC, "..", "dosdevices", "d:"));
  const work = { path: join(drive, WORK), windows: `D:\\${WORK}`, twin: join(scratchFolder(), WORK) };
  fill([work.path, work.twin]);
  const [home, temporary] = [join(drive, "home"), join(drive, "temporary")];
  for (const folder of [home, temporary]) mkdirSync(folder);

  const places = { USERPROFILE: "D:\\home", LOCALAPPDATA: "D:\\home\\AppData\\Local", TEMP: "D:\\temporary" };
  const folder = `C:\\${PROGRAMS}\\${basename(zip, ".zip")}`;
  const start: Setting["start"] = (file, rest, variables) =>
    wine.start(`"${folder}\\${file}" ${rest}`, work.path, { ...places, ...variables });
  return { work, home, temporary, start, run: (rest) => start("gridlens.cmd", rest).ended };
}
