import { GridlensError } from "@gridlens/core";
import { optionsOfQuery, parseQuery } from "@gridlens/query/internal";
import type { HonoRequest } from "hono";

/** A parameter that is a whole number within bounds. */
export function wholeNumber(name: string, text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new GridlensError(
    "invalid-argument",
    `${name}=${text} cannot be used; give a whole number from ${min} to ${max}`,
  );
}

/** A gallery's parameters as options. One that means nothing is refused before any answer has begun. */
export function filtersOf(request: HonoRequest): Record<string, unknown> {
  parseQuery(request.query());
  return optionsOfQuery(request.query());
}
