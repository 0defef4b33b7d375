// The files in which a viewer keeps passwords, login tokens and cookies. gridlens never opens them.
import { GridlensError } from "./errors.ts";

const NAMES = [
  // The saved logins, and any copy of them.
  String.raw`(?:bin_conf|password)\.dat[^\\/]*`,
  String.raw`(?:plugin_cookies|cookies|openid_cookie)\.txt`,
  // The marker of a running viewer holds its session id.
  String.raw`[^\\/]*\.[a-z]+_marker`,
  // The web browser's log, and what a crash leaves of the viewer's memory.
  String.raw`cef\.(?:log|old)|cef_log\.txt|[^\\/]*\.dmp|CrashContext\.xml|dynamic_debug_info\.log`,
];
const BROWSER_FOLDERS = String.raw`(?:cef_cache[^\\/]*|cef_cookies|browser_profile)[\\/]`;
const SECRET = new RegExp(String.raw`(?:^|[\\/])(?:${BROWSER_FOLDERS}|(?:${NAMES.join("|")})$)`, "i");

export function isSecretFile(path: string): boolean {
  return SECRET.test(path);
}

/** Every way of opening a file calls this first. */
export function refuseSecretFile(path: string): void {
  if (!isSecretFile(path)) return;
  throw new GridlensError(
    "unsupported",
    "a viewer may keep passwords or login tokens in this file, so gridlens never opens it",
    { path },
  );
}
