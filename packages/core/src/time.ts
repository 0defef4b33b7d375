const DAY = 86_400;
const TWO_DIGITS = Array.from({ length: 60 }, (_, n) => String(n).padStart(2, "0"));
let lastDay = Number.NaN;
let lastDate = "";

/** Unix seconds as ISO 8601 UTC: `2008-11-18T20:41:38Z`. */
export function formatTime(unixSeconds: number): string {
  const seconds = Math.floor(unixSeconds);
  const day = Math.floor(seconds / DAY);
  // Neighbouring cache entries mostly share a day, and `toISOString` is slow.
  if (day !== lastDay) {
    lastDate = new Date(day * DAY * 1000).toISOString().slice(0, -13);
    lastDay = day;
  }
  const rest = seconds - day * DAY;
  return `${lastDate}${TWO_DIGITS[(rest / 3600) | 0]}:${TWO_DIGITS[((rest / 60) | 0) % 60]}:${TWO_DIGITS[rest % 60]}Z`;
}

/** Whether a day exists in the Gregorian calendar. Months count from 1. */
export function isCalendarDay(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  if (month !== 2) return day <= 30 + ((month + (month >> 3)) & 1);
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

/** The first and last second that a typed date covers, as Unix seconds. */
export interface TimeSpan {
  first: number;
  last: number;
}

const TYPED =
  /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?)?)?$/i;

/**
 * Reads a year, month, day, minute or second, written year first. Without a zone it is UTC, so that a result never
 * depends on the computer. Gives `null` for anything else, such as `01/02/2024`, which has two meanings.
 */
export function parseTimeSpan(text: string): TimeSpan | null {
  const match = TYPED.exec(text.trim());
  if (!match) return null;
  const given = match.slice(1, 7).filter((part) => part !== undefined);
  const parts = [0, 1, 1, 0, 0, 0].map((fallback, i) => Number(given[i] ?? fallback));
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts;
  const [zoneHours, zoneMinutes] = [Number(match[8] ?? 0), Number(match[9] ?? 0)];
  if (year < 1000 || !isCalendarDay(year, month, day) || hour > 23 || minute > 59 || second > 59) return null;
  if (zoneHours > 14 || zoneMinutes > 59) return null;

  const zone = (match[7] === "-" ? -60 : 60) * (zoneHours * 60 + zoneMinutes);
  const toSeconds = ([y = 0, m = 1, ...rest]: number[]): number => Date.UTC(y, m - 1, ...rest) / 1000 - zone;
  const next = parts.map((part, i) => (i === given.length - 1 ? part + 1 : part));
  return { first: toSeconds(parts), last: toSeconds(next) - 1 };
}
