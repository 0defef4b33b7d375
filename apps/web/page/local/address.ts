/** What the id of a source starts with where the page holds it, and not the server. */
export const LOCAL_PREFIX = "dropped-";

export function isLocalSource(id: string): boolean {
  return id.startsWith(LOCAL_PREFIX);
}
