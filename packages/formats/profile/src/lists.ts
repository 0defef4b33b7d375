// The files of an account that hold one record to a line.
import { asMap, asNumber, asText, parseNotationLlsd } from "@gridlens/assets/internal";
import { type ByteSource, checkLimit, GridlensError, parseUuid } from "@gridlens/core";
import { type OnBadLine, readLines } from "./lines.ts";

type Numbered<T> = T & { line: number };
type Reader<T> = (source: ByteSource, onBadLine: OnBadLine) => Numbered<T>[];

function readerOf<T>(parse: (text: string) => T | null): Reader<T> {
  return (source, onBadLine) => {
    const records: Numbered<T>[] = [];
    for (const { number, text } of readLines(source, onBadLine)) {
      if (text.trim() === "") continue;
      const record = parse(text.trim());
      if (record === null) onBadLine(number);
      else checkLimit("entries", records.push({ ...record, line: number }), "lines");
    }
    return records;
  };
}

function mapOf(text: string): ReturnType<typeof asMap> {
  try {
    const bytes = new TextEncoder().encode(text);
    const { value, end } = parseNotationLlsd(bytes, 0);
    return asMap(end === bytes.length ? value : null);
  } catch (error) {
    if (error instanceof GridlensError) return asMap(null);
    throw error;
  }
}

/** A parcel in a region. */
export interface Place {
  /** "Parcel, Region", or the region alone. */
  title: string;
  region: string;
  /** The region's place on the grid, counted in regions. */
  x: number;
  y: number;
}

const REGION_METRES = 256;

function placeOf(title: string, position: unknown): Place | null {
  const [east, north] = Array.isArray(position) ? position.map(asNumber) : [];
  if (typeof east !== "number" || typeof north !== "number" || !(east >= 0 && north >= 0)) return null;
  // The name of a parcel may have commas, and that of a region cannot.
  const region = title.slice(title.lastIndexOf(",") + 1).trim();
  return { title, region, x: Math.floor(east / REGION_METRES), y: Math.floor(north / REGION_METRES) };
}

/** `teleport_history.txt` (llteleporthistorystorage.cpp). `time` is in Unix seconds, by the computer's clock. */
export const readTeleports: Reader<Place & { time: number }> = readerOf((text) => {
  const { date, global_pos: position, title } = mapOf(text);
  const time = Math.floor((date instanceof Date ? date.getTime() : Date.parse(asText(date) ?? "")) / 1000);
  const place = placeOf(asText(title) ?? "", position);
  return place && time > 0 ? { ...place, time } : null;
});

/** `typed_locations.txt` (lllocationhistory.h): the places that were reached from the address bar. */
export const readTypedPlaces: Reader<Place> = readerOf((text) => {
  const { global_pos: position, location } = mapOf(text);
  return placeOf((asText(location) ?? "").replace(/ \([-\d, ]+\)$/, ""), position);
});

/** `search_history.txt` (llsearchhistory.cpp), the newest first. */
export const readSearches: Reader<{ query: string }> = readerOf((text) => {
  const query = asText(mapOf(text).search_query);
  return query ? { query } : null;
});

export interface Conversation {
  /** Its latest activity, in Unix seconds by the grid's clock. */
  time: number;
  kind: "private" | "group" | "conference";
  name: string;
  other: string;
  /** The name of its transcript, without a date or an extension. */
  stem: string;
  /** The UUID of the account that had it, which a private conversation shows. */
  account: string | null;
}

const CONVERSATION = /^\[(\d{1,11})\] ([012]) \d+ \d+ (.*)\| (\S{36}) (\S{36}) (.*)\|$/;
const CONVERSATION_KINDS = ["private", "group", "conference"] as const;

/** Older viewers did not encode these names, so a lone percent sign is kept. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The id of a private conversation is the two avatars' UUIDs XORed (llimview.cpp). */
function xorOf(a: string, b: string): string {
  return a.replace(/[0-9a-f]/g, (digit, at) =>
    (Number.parseInt(digit, 16) ^ Number.parseInt(b.charAt(at), 16)).toString(16),
  );
}

/** `conversation.log` (llconversationlog.cpp). */
export const readConversations: Reader<Conversation> = readerOf((text) => {
  const [, time, type, name = "", first = "", second = "", file = ""] = CONVERSATION.exec(text) ?? [];
  const [kind, other, session] = [CONVERSATION_KINDS[Number(type)], parseUuid(first), parseUuid(second)];
  if (!kind || !other || !session) return null;
  const plain = kind === "conference" ? String : decoded;
  // A conversation with oneself has one's own UUID as its id.
  const account = kind !== "private" ? null : other === session ? other : xorOf(other, session);
  const stem = plain(file).replace(/["'\\/?*:.<>|[\]{}~]/g, "_");
  return { time: Number(time), kind, name: plain(name), other, stem, account };
});

export interface Blocked {
  kind: "name" | "avatar" | "object" | "group" | "other";
  uuid: string | null;
  name: string;
}

const BLOCKED_KINDS = ["name", "avatar", "object", "group"] as const;

/** `<account>.cached_mute` (llmutelist.cpp): whom and what an account has blocked. */
export const readBlocked: Reader<Blocked> = readerOf((text) => {
  const [, type, id = "", name = ""] = /^(\d) (\S{36}) (.*)\|\d*$/.exec(text) ?? [];
  const [kind = "other", uuid] = [BLOCKED_KINDS[Number(type)], parseUuid(id)];
  return uuid ? { kind, uuid: kind === "name" ? null : uuid, name } : null;
});
