import { parseZone } from "@gridlens/stores/query";
import type { Job, OptionSchemas } from "../framework/operation.ts";
import { parseOption, text } from "../framework/schemas.ts";

export interface ZipZoneOptions {
  /** The time zone of the computer that made a zip, for times that the zip gives without one: `Europe/Berlin`, `+02:00`. */
  zipZone?: string;
}

export const zipZoneOptions: OptionSchemas<ZipZoneOptions> = { zipZone: text };

/** The job to open sources with. A source that was opened before has other times, so it is not used again. */
export function inZipZone(job: Job<never>, { zipZone }: ZipZoneOptions): Job<never> {
  if (zipZone === undefined) return job;
  const runtime = { ...job.host.runtime, zipZone: parseOption("zipZone", zipZone, parseZone) };
  return { ...job, host: { ...job.host, runtime, opened: undefined } };
}
