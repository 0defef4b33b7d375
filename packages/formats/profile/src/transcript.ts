// A transcript of nearby chat or of one conversation, as the viewer's lllogchat.cpp writes it.
import { type ByteSource, isCalendarDay, LIMITS } from "@gridlens/core";
import { type OnBadLine, readLines } from "./lines.ts";

/** What a clock on the wall showed. The file does not say in which zone. */
export interface Stamp {
  /** The day's midnight, in seconds as if it were UTC. It is `null` where only the time of day was written. */
  day: number | null;
  /** Since midnight. */
  seconds: number;
  /** The hour is of a 12-hour clock, and the word for morning or afternoon is missing or not known. */
  isHalfDay: boolean;
  /** Cool VL writes dashes in its dates. */
  hasDashes: boolean;
}

export interface Message {
  line: number;
  stamp: Stamp | null;
  /** An object can take any name, that of an avatar too. */
  sender: string | null;
  text: string;
}

export interface TranscriptName {
  kind: "nearby" | "private" | "group" | "conference";
  /** The name without its date and extension. */
  stem: string;
  /** The midnight of the date in the name, which is the computer's, in seconds as if it were UTC. */
  day: number | null;
}

/** Some systems put a no-break space before AM and PM. */
const STAMP = /^\[(?:(\d{4})([/-])(\d\d?)\2(\d\d?)\s+)?(\d\d?):(\d\d?)(?::(\d\d?))?(\s[^\]]{0,12})?\](?:\s{1,2}|$)/;
const MORNING = /^(?:a\.? ?m\.?|vorm\.?|öö|午前|上午|дп)$/i;
const AFTERNOON = /^(?:p\.? ?m\.?|nachm\.?|ös|午後|下午|пп)$/i;
/** A display name of 31 characters with a user name, or the name of an object, is shorter. */
const MAX_SENDER = 100;
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const SAVED = /^\([^()]{0,40}? ([A-Z][a-z]{2}) +(\d\d?) (\d\d):(\d\d):(\d\d) (\d{4})\)/;

function dayOf(year: number, month: number, day: number): number | null {
  return year >= 1970 && isCalendarDay(year, month, day) ? Date.UTC(year, month - 1, day) / 1000 : null;
}

function stampOf([, year, separator, month, day, hours, minutes, seconds, word]: RegExpExecArray): Stamp | null {
  const midnight = year ? dayOf(Number(year), Number(month), Number(day)) : null;
  const [minute, second] = [Number(minutes), Number(seconds ?? 0)];
  let hour = Number(hours);
  if ((year && midnight === null) || hour > 23 || minute > 59 || second > 60) return null;
  let isHalfDay = false;
  if (word !== undefined && hour >= 1 && hour <= 12) {
    const isAfternoon = AFTERNOON.test(word.trim());
    isHalfDay = !isAfternoon && !MORNING.test(word.trim());
    hour = (hour % 12) + (isAfternoon ? 12 : 0);
  }
  return { day: midnight, seconds: hour * 3600 + minute * 60 + second, isHalfDay, hasDashes: separator === "-" };
}

/** Streams the messages. A line that starts with a space continues the one before it. */
export function* readTranscript(source: ByteSource, onBadLine: OnBadLine): Generator<Message> {
  let message: Message | undefined;
  for (const { number, text: line } of readLines(source, onBadLine)) {
    // An editor may have trimmed the space from a line that held nothing else.
    if (line === "") continue;
    if (line.startsWith(" ") && message) {
      if (message.text.length < LIMITS.lineLength) message.text += `\n${line.slice(1)}`;
      continue;
    }
    if (message) yield message;
    const stamped = STAMP.exec(line);
    const stamp = stamped && stampOf(stamped);
    if (!stamp && /^\[\d/.test(line)) onBadLine(number);
    const rest = line.slice(stamped?.[0].length ?? 0);
    const colon = rest.indexOf(":");
    const hasSender = colon > 0 && colon <= MAX_SENDER && /^\s?$/.test(rest.charAt(colon + 1));
    const sender = hasSender ? rest.slice(0, colon).replaceAll("%3A", ":") : null;
    message = { line: number, stamp, sender, text: hasSender ? rest.slice(colon + 2) : rest };
  }
  if (message) yield message;
}

/** When a message that waited for a login was sent, by the computer's own zone, in seconds as if that were UTC. */
export function sentAtOf({ text }: Message): number | null {
  const [, name = "?", date, hours, minutes, seconds, year] = (text.startsWith("(") && SAVED.exec(text)) || [];
  const day = year ? dayOf(Number(year), MONTHS.indexOf(name) / 3 + 1, Number(date)) : null;
  return day === null || MONTHS.indexOf(name) % 3 !== 0
    ? null
    : day + Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

export function readTranscriptName(name: string): TranscriptName {
  const [, stem = name, year, month, date] =
    /^(.*?)(?:-(\d{4})-(\d\d)(?:-(\d\d))?)?\.txt(?:\.backup.*)?$/is.exec(name) ?? [];
  const day = date ? dayOf(Number(year), Number(month), Number(date)) : null;
  if (stem.toLowerCase() === "chat") return { kind: "nearby", stem, day };
  if (stem.endsWith(" (group)")) return { kind: "group", stem, day };
  return { kind: / hash[0-9a-f-]{36}$| \d.* [0-9a-f]{4}$/.test(stem) ? "conference" : "private", stem, day };
}
