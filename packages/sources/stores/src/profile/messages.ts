// The messages of a profile, streamed: its transcripts may have hundreds of megabytes.
import { readTranscript, readTranscriptName, sentAtOf, type TranscriptName } from "@gridlens/profile/internal";
import type { SideFile } from "../side-file.ts";
import { StampClock, type StampTime } from "./clock.ts";
import { PROFILE_EVENTS, type ProfileEvent } from "./event.ts";
import type { Account, Profile } from "./profile.ts";

export interface Transcript {
  account: Account;
  file: SideFile;
  kind: TranscriptName["kind"];
  /** In words: "the group chat Builders". */
  title: string;
  messages(): Generator<DatedMessage>;
}

export interface DatedMessage {
  line: number;
  sender: string | null;
  text: string;
  /** It is `null` where the viewer was set to write no date. */
  when: StampTime | null;
  /** For a message that waited for a login, when it was sent. */
  sent: { time: number; offset: number | null } | null;
}

function titleOf({ kind, stem }: TranscriptName, { conversations }: Account): string {
  if (kind === "nearby") return "nearby chat";
  // A file's name has lost the name's punctuation, and the conversation list has it.
  const listed = conversations.find((each) => each.stem.toLowerCase() === stem.toLowerCase())?.name;
  const name = listed ?? stem.replace(/ \(group\)$| hash[0-9a-f-]{36}$/, "");
  return kind === "private" ? `the conversation with ${name}` : `the ${kind} chat "${name}"`;
}

export function* transcriptsOf(profile: Profile): Generator<Transcript> {
  for (const account of profile.accounts.filter(({ transcripts }) => transcripts.length > 0)) {
    const clock = new StampClock(account);
    for (const file of account.transcripts) {
      const name = readTranscriptName(file.volume.nameOf(file.path));
      function* messages(): Generator<DatedMessage> {
        let previous = 0;
        for (const message of profile.files.stream(file, readTranscript)) {
          const when = message.stamp && clock.read(message.stamp, name, previous);
          previous = when?.time ?? previous;
          const local = name.kind === "private" ? sentAtOf(message) : null;
          const sent = local === null ? null : { time: local - (clock.localOffset ?? 0), offset: clock.localOffset };
          yield { line: message.line, sender: message.sender, text: message.text, when, sent };
        }
      }
      yield { account, file, kind: name.kind, title: titleOf(name, account), messages };
    }
  }
}

function zoneOf(offset: number): string {
  const clock = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16);
  return offset === 0 ? "UTC" : `UTC${offset < 0 ? "-" : "+"}${clock}`;
}

const BASES = { log: "the viewer's log", "conversation list": "the conversation list", calendar: "the calendar" };

/** There are few of these, and a million messages share each. */
const readings = new Map<string, { zone: string; timeMeans: string }>();

function readingOf({ offset, basis }: StampTime): { zone: string; timeMeans: string } {
  const key = basis + offset;
  const known = readings.get(key);
  if (known) return known;
  const zone = zoneOf(offset);
  const timeMeans = `by the grid's clock, written as ${offset === 0 ? "" : "US Pacific time, "}${zone} going by ${BASES[basis]}; ${PROFILE_EVENTS.message}`;
  readings.set(key, { zone, timeMeans });
  return { zone, timeMeans };
}

/** The events of one message: none where it has no date. Its words are left out unless `withWords` is set. */
export function eventsOfMessage(
  { account, file, title }: Transcript,
  { line, sender, text, when, sent }: DatedMessage,
  withWords: boolean,
): ProfileEvent[] {
  const events: ProfileEvent[] = [];
  const add = (
    event: "message" | "message-sent",
    time: number,
    what: string,
    zone: string,
    timeMeans: string,
    doubt: string | null,
  ): void => {
    const message = `${sender ?? "Someone"} ${what} ${title}, as ${account.folder} saw it`;
    const made: ProfileEvent = {
      time,
      event,
      uuid: null,
      message,
      path: file.path,
      timeMeans,
      account: account.folder,
      line,
      clock: "grid",
      zone,
    };
    if (doubt !== null) made.doubt = doubt;
    if (sender !== null) made.sender = sender;
    if (withWords) made.text = text;
    events.push(made);
  };
  if (when) {
    const { zone, timeMeans } = readingOf(when);
    add("message", when.time, "wrote in", zone, timeMeans, when.doubt);
  }
  if (sent) {
    const zone = zoneOf(sent.offset ?? 0);
    const timeMeans = `by the grid's clock, written in the computer's zone, which is taken as ${zone}; ${PROFILE_EVENTS["message-sent"]}`;
    const doubt =
      sent.offset === null
        ? "the computer's zone is not known, so it may be hours off"
        : "the computer's zone may have been another then";
    add("message-sent", sent.time, "sent a message that waited for a login, in", zone, timeMeans, doubt);
  }
  return events;
}
