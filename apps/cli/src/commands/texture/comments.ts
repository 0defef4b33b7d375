import { withInputFile } from "@gridlens/files";
import { type Comment, formatWikiComments, isTexture, summarizeTexture } from "@gridlens/j2c";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import { reportFailure } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { failUnexamined } from "./nothing-examined.ts";
import { surveyFiles } from "./survey.ts";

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

/** A file that is named as a texture, or cannot be opened, is tried, so that its failure is shown. */
function mayBeTexture(path: string): boolean {
  try {
    return /\.(?:j2c|j2k|jp2)$/i.test(path) || withInputFile(path, (file) => isTexture(file.read(0, 12)));
  } catch {
    return true;
  }
}

async function run(patterns: string[], options: AccountingOptions & { format: Format }): Promise<void> {
  const paths = await expandGlobs(patterns);
  const { files, passedOver } = surveyFiles(paths, mayBeTexture, "no-texture");
  await withReport(options.format, VIEW, (report) => {
    if (files.length === 0) failUnexamined(report, paths, "texture", passedOver);
    for (const { path } of files) {
      try {
        if (options.format === "table") printAsScript(path);
        else report.add({ path, comments: readComments(path) });
      } catch (error) {
        report.fail(path, error);
      }
    }
  });
  notePassedOver(passedOver, options);
}

export const examples: string[] = ["texture comments *.j2c"];

export function define(command: Command): void {
  command
    .argument("<file...>", "textures, or folders of them")
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
