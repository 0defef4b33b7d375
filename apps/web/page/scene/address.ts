/** What the view of objects shows. An `object` of `null` is none. */
export interface ObjectsPlace {
  group: number;
  object: number | null;
  sort: string;
  q: string;
  /** How many rows are listed. */
  rows: number;
}

const USUAL: ObjectsPlace = { group: 0, object: null, sort: "-memory", q: "", rows: 200 };

export function objectsPlace(search: URLSearchParams): ObjectsPlace {
  const object = search.get("object");
  const [sort, q] = [search.get("sort") ?? USUAL.sort, search.get("q") ?? ""];
  const rows = Number(search.get("rows")) || USUAL.rows;
  return { group: Number(search.get("group")) || 0, object: object === null ? null : Number(object), sort, q, rows };
}

export function objectsUrl(source: string, place: Partial<ObjectsPlace> = {}): string {
  const unusual = Object.entries(place).filter(([key, value]) => value !== USUAL[key as keyof ObjectsPlace]);
  const search = new URLSearchParams(unusual.map(([key, value]) => [key, String(value)])).toString();
  return `/gallery/${source}/objects${search && `?${search}`}`;
}
