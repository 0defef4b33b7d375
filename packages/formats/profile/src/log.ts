// A viewer's log (llerror.cpp). Its lines hold session ids and private addresses, so only the fields that are matched
// here ever leave this file.
import { type ByteSource, checkLimit, parseUuid } from "@gridlens/core";
import { type OnBadLine, readLines } from "./lines.ts";

type Fact =
  | { kind: "attempt"; name: string }
  | { kind: "failure" | "success" | "teleported" | "exit" }
  | { kind: "move"; name: string; x: number | null; y: number | null }
  | { kind: "upload"; name: string | null; type: string | null }
  | { kind: "purge"; isAtExit: boolean }
  | { kind: "logout"; uuid: string | null };

/** `time` is in Unix seconds, by the computer's clock. */
export type LogEntry = Fact & { time: number; line: number };

/** One run of a viewer. */
export interface Log {
  /** The times of its first and its last line. They are `null` where it has no line with a time. */
  start: number | null;
  end: number | null;
  /** The seconds by which the computer's local time was ahead of UTC. */
  localOffset: number | null;
  /** The seconds by which the grid's clock was ahead of the computer's. */
  clockError: number | null;
  entries: LogEntry[];
}

/** The time, perhaps a source file, the level, and then whatever names the code that wrote the message. */
const HEAD = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?Z (?:\S+ : )?[A-Z]+:? .{0,400}?(?<!:): /;

const RULES: [RegExp, (found: RegExpExecArray) => Fact][] = [
  [/^Attempting login as: ([\w.@ -]{1,80})$/, ([, name = ""]) => ({ kind: "attempt", name: name.trim() })],
  [/^Login failed, /, () => ({ kind: "failure" })],
  [/^(?:\w+ -->|Startup state changing from \w+ to) STATE_STARTED$/, () => ({ kind: "success" })],
  [
    /^Moving agent into region: handle (\d{1,20}) id \S+ name (.{0,128}?) ?previous region /,
    ([, handle = "0", name = ""]) => {
      // A handle is the region's corner in metres: east in its upper half, and north in its lower.
      const [x, y] = [Number(BigInt(handle) >> 40n), Number(BigInt.asUintN(32, BigInt(handle)) >> 8n)];
      return { kind: "move", name, x, y };
    },
  ],
  [
    /^Moving agent into region: (.{0,128}?) ?located at /,
    ([, name = ""]) => ({ kind: "move", name, x: null, y: null }),
  ],
  [/^Agent movement complete, setting state to TELEPORT_START_ARRIVAL/, () => ({ kind: "teleported" })],
  [/^\*\*\* Uploading:/, () => ({ kind: "upload", name: null, type: null })],
  [
    /^Purging (Cache and Texture Cache|all cache files on exit)/,
    ([, what = ""]) => ({ kind: "purge", isAtExit: what.endsWith("exit") }),
  ],
  [/^Logging out as agent: (\S{36})/, ([, id = ""]) => ({ kind: "logout", uuid: parseUuid(id) })],
  [/^Goodbye!/, () => ({ kind: "exit" })],
];

const QUARTER_HOUR = 900;
const MAX_OFFSET = 14 * 3600;

function readClocks(log: Log, message: string, time: number): void {
  const local = /^Local time: (\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)/.exec(message)?.[1];
  const offset = local ? Math.round((Date.parse(`${local}Z`) / 1000 - time) / QUARTER_HOUR) * QUARTER_HOUR : Number.NaN;
  if (Math.abs(offset) <= MAX_OFFSET) log.localOffset = offset;
  const error = /^Server SLT timestamp: .*offset before correction: (-?\d{1,9})s/.exec(message)?.[1];
  if (error) log.clockError ??= Number(error);
}

/** The official viewer writes the fields of an upload with `\n` between them, and Firestorm on lines of their own. */
function readUploadFields(upload: LogEntry & { kind: "upload" }, fields: string[]): void {
  for (const field of fields) {
    const [, label, value = ""] = /^(Name|Type): (.{0,255})$/.exec(field) ?? [];
    if (label === "Name") upload.name ??= value;
    if (label === "Type") upload.type ??= value;
  }
}

export function readLog(source: ByteSource, onBadLine: OnBadLine): Log {
  const log: Log = { start: null, end: null, localOffset: null, clockError: null, entries: [] };
  let latest: LogEntry | undefined;
  for (const { number, text } of readLines(source, onBadLine)) {
    const head = HEAD.exec(text);
    if (!head) {
      if (latest?.kind === "upload") readUploadFields(latest, [text.trimEnd()]);
      continue;
    }
    latest = undefined;
    const [time, message] = [Date.parse(`${head[1]}Z`) / 1000, text.slice(head[0].length).trimEnd()];
    if (!(time > 0)) {
      onBadLine(number);
      continue;
    }
    log.start ??= time;
    log.end = time;
    readClocks(log, message, time);
    for (const [pattern, factOf] of RULES) {
      const found = pattern.exec(message);
      if (!found) continue;
      latest = { ...factOf(found), time, line: number };
      checkLimit("entries", log.entries.push(latest), "events");
      break;
    }
    if (latest?.kind === "upload")
      readUploadFields(latest, message.replace(/\\([n\\])/g, (_, sign) => (sign === "n" ? "\n" : sign)).split("\n"));
  }
  // A file in which no line has a time is not a log, unless it is empty.
  if (log.start === null && source.size > 0) onBadLine(1);
  return log;
}
