// The one time zone of every view, filter and report.
import { UTC } from "@gridlens/query/internal";
import { formatInZone, parseZone, type Zone } from "@gridlens/stores/query";
import { computed, effect, type ReadonlySignal, type Signal } from "@preact/signals";
import { kept } from "./kept.ts";
import { parameter, setParameters } from "./place.ts";

/** The zone as the `zone` option of an operation takes it. */
export const zoneName: Signal<string> = kept("zone", "UTC");

/** A zone that does not exist gives UTC, and every time says so. */
export const zone: ReadonlySignal<Zone> = computed(() => {
  try {
    return parseZone(zoneName.value);
  } catch {
    return UTC;
  }
});

/** The zone of the computer that made a zip, where the zip does not say. An empty text stands for this computer's. */
export function zipZoneOf(source: string): Signal<string> {
  return kept(`zipZone.${source}`, "");
}

/** A time of a record as people read it, in the chosen zone: "2008-11-18 21:41:38 +01:00". */
export function readableTime(time: string | null | undefined): string | null {
  return time ? formatInZone(time, zone.value) : null;
}

/** The day of such a time: "2008-11-18". */
export function readableDay(time: string | null | undefined): string | null {
  return readableTime(time)?.slice(0, 10) ?? null;
}

// A link may name a zone. It is taken out of the address, so that Back does not undo a later choice.
effect(() => {
  const linked = parameter("zone");
  if (!linked) return;
  zoneName.value = linked;
  setParameters({ zone: "" }, { replace: true });
});
