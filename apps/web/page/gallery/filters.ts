// A gallery's filters are the parameters of its address, and have the names that the routes use.
import { FILTER_TERMS, type FilterTerm, optionsOfQuery, UTC } from "@gridlens/query/internal";
import { navigate, place, toSearch } from "../store/place.ts";
import { zone, zoneName } from "../store/zone.ts";

/** The page applies these itself: see `review/shown.ts`. */
export const OWN_FILTERS = ["marks", "fold", "list"] as const;
const NARROWING: readonly ("q" | FilterTerm | (typeof OWN_FILTERS)[number])[] = ["q", ...FILTER_TERMS, ...OWN_FILTERS];
const ARRANGING = ["date", "sort"] as const;

/** An empty text leaves a filter off. */
export type Filters = Record<(typeof NARROWING | typeof ARRANGING)[number], string>;

/** Turns off every filter, and leaves the order. */
export const NO_FILTERS: Partial<Filters> = Object.fromEntries(NARROWING.map((name) => [name, ""]));

/** The filters in the address. */
export function currentFilters(): Filters {
  const names = [...NARROWING, ...ARRANGING];
  return Object.fromEntries(names.map((name) => [name, place.value.searchParams.get(name) ?? ""])) as Filters;
}

/** How many filters are on. */
export function countFilters(filters: Filters): number {
  return NARROWING.filter((name) => filters[name] !== "").length;
}

export { toSearch };

/** The filters as the options of an operation, with their dates read in the chosen zone. */
export function optionsOf(filters: Filters): Record<string, string> {
  return optionsOfQuery(filters, zone.value);
}

/** The filters as the parameters of a listing. */
export function queryOf(filters: Filters): Record<string, string> {
  const { date, sort } = filters;
  return { ...optionsOf(filters), date, sort, timelineZone: zone.value === UTC ? "" : zoneName.value };
}

/** The address of a gallery. */
export function galleryUrl(source: string, filters: Partial<Filters> = {}): string {
  return `/gallery/${source}${toSearch(filters)}`;
}

/** The address of an entry. With its place `at` among the filtered entries, it can lead on to its neighbours. */
export function entryUrl(source: string, id: string, within: Partial<Filters> & { at?: number } = {}): string {
  return `/gallery/${source}/${id}${toSearch(within)}`;
}

/** Changes some filters. What is being typed leaves no step of history for each letter. */
export function setFilters(changes: Partial<Filters>, { typed = false }: { typed?: boolean } = {}): void {
  navigate(place.value.pathname + toSearch({ ...currentFilters(), ...changes }), { replace: typed });
}
