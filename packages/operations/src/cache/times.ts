// The options that say how times are grouped and shown.

import { VISIT_GAP } from "@gridlens/query/internal";
import { parseZone, type Zone } from "@gridlens/stores/query";
import type { OptionSchemas } from "../framework/operation.ts";
import { parseOption, text, wholeNumber } from "../framework/schemas.ts";

export interface TimeOptions {
  /** The place whose clocks count the hours and days: `Europe/Berlin`, `slt` or `+02:00`. The default is UTC. */
  zone?: string;
  /** A pause of more than so many minutes ends a visit. The default is 30. */
  gap?: number;
}

export const timeOptions: OptionSchemas<TimeOptions> = { zone: text, gap: wholeNumber(1, 525_600) };

export function readTimes({ zone, gap }: TimeOptions): { zone: Zone | undefined; visitGap: number } {
  return {
    zone: zone === undefined ? undefined : parseOption("zone", zone, parseZone),
    visitGap: gap === undefined ? VISIT_GAP : gap * 60,
  };
}
