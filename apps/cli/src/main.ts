import { CommanderError } from "commander";
import { reportFailure, UsageError } from "./output/messages.ts";
import { createProgram } from "./program.ts";
import { restoreQuotes } from "./quotes.ts";

/** Carries out a command line, and sets the exit status. */
export async function main(given: string[]): Promise<void> {
  // Leaving through `exit` lets unfinished output files remove themselves.
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  process.on("SIGHUP", () => process.exit(129));
  process.on("uncaughtException", (error: NodeJS.ErrnoException) => {
    // The reader of the help text has seen enough, as `head` does.
    if (error.code === "EPIPE" && error.syscall === "write") process.exit();
    reportFailure(error);
    process.exit();
  });

  try {
    const args = process.platform === "win32" ? restoreQuotes(given) : given;
    const program = await createProgram(args);
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      reportFailure(error);
      if (error instanceof UsageError) process.exitCode = 2;
    }
  }
}
