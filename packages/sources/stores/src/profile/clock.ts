// Works out the true time of a message. Its stamp is US Pacific time without an offset. The viewer takes the offset
// from the grid at login and keeps it until the next, so the calendar alone can be an hour off.
import { sliceOf } from "@gridlens/core";
import { readTranscript, readTranscriptName, type Stamp } from "@gridlens/profile/internal";
import { parseZone } from "@gridlens/query/internal";
import { withFile } from "../read-file.ts";
import type { SideFile } from "../side-file.ts";
import { type Account, MAIN_GRID } from "./profile.ts";

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const OFFSETS = [-7 * HOUR, -8 * HOUR];
/** A measured offset is taken to hold for so long before and after. */
const NEARBY = 6 * HOUR;
const TAIL_BYTES = 16 << 10;

export interface StampTime {
  /** In Unix seconds. */
  time: number;
  /** The seconds by which the stamp was ahead of UTC. */
  offset: number;
  /** What shows that offset. */
  basis: "log" | "conversation list" | "calendar";
  /** Why the time may be wrong. */
  doubt: string | null;
}

const DOUBTS = {
  change: "summer time began or ended around then, so it may be an hour off",
  grid: "this grid may not follow US summer time, so it may be an hour off",
  utc: "Cool VL writes UTC on other grids unless it is set otherwise",
  day: "the stamp has no date, so the day is taken from the file's name",
  halfDay: "the stamp does not say morning or afternoon, so it may be 12 hours later",
};

/** A time at which the offset of the stamps is known. */
interface Measure {
  time: number;
  offset: number;
  stem: string;
}

function lastStampOf({ volume, path }: SideFile): Stamp | null {
  try {
    return withFile(volume, path, (file) => {
      // An even start keeps UTF-16 in step.
      const start = Math.max(0, file.size - TAIL_BYTES) & ~1;
      return [...readTranscript(sliceOf(file, start, file.size), () => {})].at(-1)?.stamp ?? null;
    });
  } catch {
    // The failure is reported when the messages are read.
    return null;
  }
}

/** The conversation list has the true time of each conversation's last message. */
function measuresOf({ transcripts, conversations }: Account): Measure[] {
  const latest = new Map(conversations.map(({ stem, time }) => [stem.toLowerCase(), time]));
  return transcripts.flatMap((file) => {
    const { stem } = readTranscriptName(file.volume.nameOf(file.path));
    const time = latest.get(stem.toLowerCase());
    const stamp = time === undefined ? null : lastStampOf(file);
    if (time === undefined || !stamp || stamp.day === null) return [];
    const wall = stamp.day + stamp.seconds;
    const offset = [...OFFSETS, 0].find((each) => Math.abs(time - (wall - each) - MINUTE / 2) <= MINUTE);
    return offset === undefined ? [] : { time, offset, stem };
  });
}

/** Reads the stamps of one account's transcripts. */
export class StampClock {
  /** The seconds by which the computer's local time was ahead of UTC, as its latest log shows. */
  readonly localOffset: number | null;
  readonly #pacific = parseZone("slt");
  readonly #isMainGrid: boolean;
  readonly #measures: Measure[];
  readonly #sessions: { start: number; end: number; offset: number | undefined }[];

  constructor(account: Account) {
    this.#isMainGrid = account.grid === MAIN_GRID;
    this.#measures = measuresOf(account);
    this.localOffset =
      account.installation.runs.findLast(({ log }) => log.localOffset !== null)?.log.localOffset ?? null;
    this.#sessions = account.attempts
      .filter(({ outcome }) => outcome === "success")
      .map(({ start, end }) => {
        const measured = this.#measures.find(({ time }) => time >= start && time <= end)?.offset;
        return { start, end, offset: measured ?? (this.#isMainGrid ? this.#pacific.offsetAt(start) : undefined) };
      });
  }

  /** `previous` is the time of the message before it in the file. Gives `null` where the day is not known. */
  read(stamp: Stamp, file: { stem: string; day: number | null }, previous: number): StampTime | null {
    const day = stamp.day ?? this.#dayFromName(stamp, file.day);
    if (day === null) return null;
    const wall = day + stamp.seconds;
    const found =
      this.#byLog(wall, file.stem, previous) ?? this.#byMeasure(wall) ?? this.#byCalendar(wall, stamp, previous);
    if (stamp.isHalfDay) found.doubt = DOUBTS.halfDay;
    if (stamp.day === null) found.doubt = DOUBTS.day;
    return found;
  }

  /** The date in a file's name is the computer's, which may be a day ahead of the stamp's. */
  #dayFromName({ seconds }: Stamp, named: number | null): number | null {
    if (named === null) return null;
    const local = seconds - this.#pacific.offsetAt(named) + (this.localOffset ?? 0);
    return named - Math.floor(local / DAY) * DAY;
  }

  #byLog(wall: number, stem: string, previous: number): StampTime | undefined {
    if (this.#sessions.length === 0) return undefined;
    const fitting = OFFSETS.filter((offset) =>
      this.#sessions.some(
        (each) =>
          (each.offset ?? offset) === offset &&
          wall - offset > each.start - MINUTE &&
          wall - offset <= each.end + MINUTE,
      ),
    );
    const isMeasured = (offset: number): boolean =>
      this.#measures.some(
        (each) => each.stem === stem && each.offset === offset && Math.abs(each.time - wall + offset) < MINUTE,
      );
    const inOrder = fitting.filter((offset) => wall - offset >= previous);
    const left = [fitting.filter(isMeasured), inOrder, fitting].find(({ length }) => length > 0) ?? [];
    const [offset] = left;
    if (offset === undefined) return undefined;
    const doubt = left.length === 1 ? null : this.#isMainGrid ? DOUBTS.change : DOUBTS.grid;
    return { time: wall - offset, offset, basis: "log", doubt };
  }

  #byMeasure(wall: number): StampTime | undefined {
    let [nearest, least] = [undefined as Measure | undefined, NEARBY];
    for (const measure of this.#measures) {
      const distance = Math.abs(wall - measure.offset - measure.time);
      if (distance < least) [nearest, least] = [measure, distance];
    }
    if (!nearest) return undefined;
    const time = wall - nearest.offset;
    const doubt = least > MINUTE && this.#followsChange(time) ? DOUBTS.change : null;
    return { time, offset: nearest.offset, basis: "conversation list", doubt };
  }

  #byCalendar(wall: number, { hasDashes }: Stamp, previous: number): StampTime {
    if (hasDashes && !this.#isMainGrid) return { time: wall, offset: 0, basis: "calendar", doubt: DOUBTS.utc };
    const valid = OFFSETS.filter((offset) => this.#pacific.offsetAt(wall - offset) === offset);
    // An hour that the calendar lacks was written by a viewer that had logged in before summer time began.
    const offset = valid.find((each) => wall - each >= previous) ?? valid[0] ?? -8 * HOUR;
    const time = wall - offset;
    const doubt = !this.#isMainGrid
      ? DOUBTS.grid
      : valid.length !== 1 || this.#followsChange(time)
        ? DOUBTS.change
        : null;
    return { time, offset, basis: "calendar", doubt };
  }

  /** A viewer that was logged in across a change keeps the old offset. Few stay logged in for more than a day. */
  #followsChange(time: number): boolean {
    return this.#pacific.offsetAt(time - DAY) !== this.#pacific.offsetAt(time + HOUR);
  }
}
