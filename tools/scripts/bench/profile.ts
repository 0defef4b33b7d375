import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { removeScratchFolders } from "@gridlens/testing";
import { unpackProfile } from "@gridlens/testing/profile";
import { gridlensCommand, race } from "./measure.ts";

const TRANSCRIPTS = 50;
const BYTES_EACH = 10e6;

/** Adds 500 MB of messages from 2,000 senders, one a minute in each transcript. */
function addTranscripts(folder: string): number {
  let count = 0;
  for (let file = 0; file < TRANSCRIPTS; file++) {
    const lines: string[] = [];
    for (let bytes = 0, time = Date.UTC(2020, 0, 1 + 30 * file); bytes < BYTES_EACH; time += 60_000, count++) {
      const stamp = new Date(time).toISOString().slice(0, 16).replaceAll("-", "/").replace("T", " ");
      const line = `[${stamp}]  Sender ${count % 2000} (sender.${count % 2000}): ${"some words ".repeat(1 + (count % 9))}\r\n`;
      lines.push(line);
      bytes += line.length;
    }
    appendFileSync(join(folder, `Group ${file} (group).txt`), lines.join(""));
  }
  return count;
}

/** The peer is grep, which only counts the stamps. */
export default function benchProfile(): void {
  const user = unpackProfile();
  const folder = join(user, "AppData", "Roaming", "SecondLife", "first_tester");
  console.log(`${addTranscripts(folder)} messages in 500 MB`);
  const jobs = [["accounts"], ["summary"], ["check"], ["timeline"], ["timeline", "--chat"]];
  race(
    [
      { label: "grep, counting the stamps", command: ["grep", "-rc", "^\\[2", folder] },
      ...jobs.map((job) => ({
        label: `gridlens cache ${job.join(" ")}`,
        command: gridlensCommand("cache", ...job, user, "--format", "jsonl"),
      })),
    ],
    1,
  );
  removeScratchFolders();
}
