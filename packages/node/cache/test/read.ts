import { checkCache, openCache } from "../src/index.ts";

export async function collect(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

export const entriesOf = (path, options) => collect(openCache(path).entries(options));
export const recordsOf = async (path, options) => (await entriesOf(path, options)).map(({ record }) => record);
/** Each finding as "code" or "code@slot". */
export const findingsOf = async (path) =>
  (await collect(checkCache(openCache(path)))).map(({ code, slot }) => (slot === null ? code : `${code}@${slot}`));
