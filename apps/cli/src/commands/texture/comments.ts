import type { ErrorRecord } from "@gridlens/core";
import { formatWikiComments } from "@gridlens/j2c";
import { type CommentsRecord, textureComments } from "@gridlens/operations/texture/comments";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import type { Format, View } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";

const VIEW: View<CommentsRecord> = {
  csv: ["path", "encoding", "text", "tile"],
  csvRows: ({ path, comments }) => (comments.length > 0 ? comments.map((each) => ({ path, ...each })) : [{ path }]),
};

function printAsScript(path: string, value: string): void {
  // The script prints a comment's line breaks and tabs as they are.
  print(`${plain(path)}: ${value.replace(/[^\n\t]+/g, plain)}\n`);
}

async function run(patterns: string[], options: AccountingOptions & { format: Format }): Promise<void> {
  const asScript = {
    onRecord: ({ path, comments }: CommentsRecord) => printAsScript(path, formatWikiComments(comments)),
    // A failure of a whole folder, for holding no texture, is not a file's line.
    onFailure: ({ path, error }: ErrorRecord) =>
      error.message.startsWith("no texture") || printAsScript(path, "Unable to parse file"),
  };
  const presentation = options.format === "table" ? asScript : { view: VIEW };
  await runOperation(textureComments, [await expandGlobs(patterns)], options, { ...presentation, quiet: true });
}

export const examples: string[] = ["texture comments *.j2c"];

export function define(command: Command): void {
  command
    .argument("<file...>", "textures, or folders of them")
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
