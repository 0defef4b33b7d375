import type { Cache } from "./cache.ts";
import type { OnError } from "./profile/files.ts";
import type { Profile } from "./profile/profile.ts";
import { profile } from "./stores/profile/type.ts";

/** The profiles in a source, or `null` where it has none. Their readers are loaded only where there is one. */
export async function openProfile(cache: Cache, onError: OnError): Promise<Profile | null> {
  if (cache.filesOf(profile).length === 0) return null;
  return new (await import("./profile/profile.ts")).Profile(cache, onError);
}
