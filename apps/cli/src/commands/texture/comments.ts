import { withInputFile } from "@gridlens/files";
import { type Comment, formatWikiComments, summarizeTexture } from "@gridlens/j2c";
import type { Command } from "commander";
import { expandGlobs, formatOption } from "../../options.ts";
import { reportFailure } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";

interface CommentsRecord {
  path: string;
  comments: Comment[];
}

const VIEW: View<CommentsRecord> = {
  csv: ["path", "encoding", "text", "tile"],
  csvRows: ({ path, comments }) => (comments.length > 0 ? comments.map((each) => ({ path, ...each })) : [{ path }]),
};

function readComments(path: string): Comment[] {
  return withInputFile(path, summarizeTexture).comments;
}

function printAsScript(path: string): void {
  let value = "Unable to parse file";
  try {
    value = formatWikiComments(readComments(path));
  } catch (error) {
    reportFailure(error, path);
  }
  // The script prints a comment's line breaks and tabs as they are.
  print(`${plain(path)}: ${value.replace(/[^\n\t]+/g, plain)}\n`);
}

export const examples: string[] = ["texture comments *.j2c"];

export function define(command: Command): void {
  command
    .argument("<file...>", "textures")
    .addOption(formatOption())
    .action(async (patterns: string[], { format }: { format: Format }) => {
      const paths = await expandGlobs(patterns);
      if (format === "table") return paths.forEach(printAsScript);
      await withReport(format, VIEW, (report) => {
        for (const path of paths) {
          try {
            report.add({ path, comments: readComments(path) });
          } catch (error) {
            report.fail(path, error);
          }
        }
      });
    });
}
