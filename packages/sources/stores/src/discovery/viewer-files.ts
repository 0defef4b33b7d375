// What a viewer keeps in its cache root beside its stores.
import type { PassReason } from "@gridlens/core";

const WEB_CACHE = /^(?:cef_cache|cef_cookies|browser_profile)$/i;
const OWN_FILES = [
  /^(?:objectcache|shader_cache)$/i,
  /\.inv(?:\.llsd)?(?:\.gz)?$/i,
  /\.cached_mute$/i,
  /^experience_cache.*\.xml$/i,
];

/** Why a file or folder of this name, directly in a cache root, holds no assets. `null` for any other name. */
export function reasonOfViewerFile(name: string): PassReason | null {
  if (WEB_CACHE.test(name)) return "web-cache";
  return OWN_FILES.some((pattern) => pattern.test(name)) ? "viewer-file" : null;
}
