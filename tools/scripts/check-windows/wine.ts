// A Windows of its own under Wine 8, with what Node and sharp need of it.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type CliRun, findProgram, scratchFolder } from "@gridlens/testing";

/** This only ends a hang. */
const PATIENCE_MS = 300_000;
/** Wine 8 lacks the library from which sharp takes random bytes. Its one function is an older one by a new name. */
const FORWARDER = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n";
/** No .NET, browser engine or menu entries are installed. Without PowerShell, no browser can be started either. */
const LEFT_OUT = "mscoree,mshtml,winemenubuilder.exe,powershell.exe=";

/** A batch file that has been started. */
export interface Started {
  /** What it has printed so far. */
  output(): Omit<CliRun, "status">;
  ended: Promise<CliRun>;
}

export class Wine {
  readonly #env: NodeJS.ProcessEnv;
  readonly #streams = scratchFolder();
  #runs = 0;
  /** The folder that is `C:\`. */
  readonly driveC: string;

  constructor() {
    const missing = ["wine", "wineserver", "ld", "unzip"].filter((name) => !findProgram(name));
    if (missing.length > 0) {
      throw new Error(`${missing.join(", ")} not found; on Debian, install wine, wine64, binutils and unzip`);
    }
    // Before the scratch folders go, since the server writes its registry as it stops.
    process.prependOnceListener("exit", () => this.stop());
    const prefix = scratchFolder();
    this.driveC = join(prefix, "drive_c");
    // Wine links the user's folders into HOME, which must not be the real one.
    const [HOME, PATH] = [scratchFolder(), process.env.PATH];
    const settings = { WINEPREFIX: prefix, WINEARCH: "win64", WINEDEBUG: "-all", WINEDLLOVERRIDES: LEFT_OUT };
    this.#env = { HOME, PATH, LC_ALL: "C.UTF-8", ...settings };
  }

  /** Installs Windows 10: Node does not start on the Windows 7 that Wine 8 claims to be. */
  install(): void {
    // Without this, Windows would shut down and start again between two commands.
    this.#call("wineserver", "--persistent=60");
    this.#call("wine", "wineboot", "--init");
    this.#call("wine", "winecfg", "-v", "win10");
    const definition = join(this.#streams, "forwarder.def");
    writeFileSync(definition, FORWARDER);
    const library = join(this.driveC, "windows", "system32", "bcryptprimitives.dll");
    this.#call("ld", "-m", "i386pep", "--shared", "-e", "0", definition, "-o", library);
  }

  /** Ends every program of this Windows, and of no other. */
  stop(): void {
    try {
      this.#call("wineserver", "--kill");
      this.#call("wineserver", "--wait");
    } catch {
      // None was running.
    }
  }

  /**
   * Has the Command Prompt run a line as typed. The line travels in a variable, since Wine would quote an argument in
   * its own way, and a batch file is read in an old code page.
   */
  start(line: string, cwd: string, variables: Record<string, string>): Started {
    // Wine sets the user's folders anew for each program that Linux starts, so a batch file sets them after that.
    const batch = `run-${++this.#runs}.cmd`;
    const settings = Object.entries(variables).map(([name, value]) => `@set ${name}=${value}`);
    writeFileSync(join(this.driveC, batch), [...settings, "@%TYPED%", ""].join("\r\n"));
    // Node cannot write to a Unix pipe under Wine.
    const files = ["out", "err"].map((name) => join(this.#streams, `${this.#runs}.${name}`));
    const streams = files.map((file) => openSync(file, "w"));
    const child: ChildProcess = spawn("wine", ["cmd", "/c", `C:\\${batch}`], {
      cwd,
      env: { ...this.#env, TYPED: line },
      stdio: ["ignore", ...streams],
      timeout: PATIENCE_MS,
    });
    streams.forEach(closeSync);
    const output = (): Omit<CliRun, "status"> => {
      const [stdout = "", stderr = ""] = files.map((file) => readFileSync(file, "utf8"));
      return { stdout, stderr };
    };
    return { output, ended: once(child, "exit").then(([status]) => ({ status, ...output() })) };
  }

  #call(program: string, ...args: string[]): void {
    execFileSync(program, args, { env: this.#env, stdio: "ignore", timeout: PATIENCE_MS });
  }
}
