// What Windows does not take as the name of a file or a folder. Node passes its paths in a form that turns these
// checks off, so it would make a file that Explorer can neither open nor delete, or write into a hidden stream.
import { GridlensError } from "@gridlens/core";

const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: Windows forbids them
const FORBIDDEN = /[<>:"/\\|?*\x00-\x1f]/g;
/** A drive letter, or the `\\?\` of a long path, which are no names. */
const ROOT = /^(?:[\\/]{2}[?.][\\/])?(?:[a-z]:)?/i;

function objectionTo(name: string): string | null {
  if (name === "." || name === "..") return null;
  const [device] = DEVICE.exec(name) ?? [];
  if (device) return `Windows keeps the name ${device.toUpperCase()} for a device; choose another name`;
  const [character] = name.match(FORBIDDEN) ?? [];
  if (character === '"') return "Windows allows no quote in a name; leave out the backslash before the closing quote";
  if (character) return `Windows allows no ${JSON.stringify(character)} in a name; choose another name`;
  return /[. ]$/.test(name) ? "on Windows a name cannot end with a dot or a space; choose another name" : null;
}

/** On Windows, throws `invalid-argument` unless each name along a path is one that it takes. */
export function checkNames(path: string): void {
  if (process.platform !== "win32") return;
  for (const name of path.replace(ROOT, "").split(/[\\/]/)) {
    const objection = objectionTo(name);
    if (objection !== null) throw new GridlensError("invalid-argument", objection, { path });
  }
}

/** The start of a file's name as this system can hold it. A zip made elsewhere may hold `con.j2c` or `what?.j2c`. */
export function usableStem(stem: string): string {
  return process.platform === "win32" ? stem.replace(FORBIDDEN, "_").replace(DEVICE, "$&_") : stem;
}

/** `\\?\C:\x` as `C:\x`, and `\\?\UNC\server` as `\\server`. Node adds the prefix itself where it is needed. */
export function withoutLongPrefix(path: string): string {
  if (process.platform !== "win32") return path;
  return path.replace(/^\\\\[?.]\\(?:(?=[a-z]:)|(UNC\\))/i, (_, share) => (share ? "\\\\" : ""));
}
