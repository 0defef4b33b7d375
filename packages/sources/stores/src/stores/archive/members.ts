// What the members of an OAR or IAR are called (OpenSimulator's ArchiveConstants.cs), and how one is told by them.

import { describeError, LIMITS, type Volume } from "@gridlens/core";
import type { Container, Member } from "@gridlens/volumes/internal";
import { isMacAttributes, MAC_FOLDER } from "../../mac-attributes.ts";
import { namesIn } from "../../read-file.ts";

const CONTROL_FILE = /^(?:\.\/)?(?:[^/]+\/)?archive\.xml$/i;
/** The first folder that is a part decides, since an object's name may hold slashes, and so any word. */
const PLACE = /(?:^|\/)(?:regions\/([^/]+)\/)?(assets|inventory|objects|settings|landdata|terrains)\/(.+)$/is;
const ASSET_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}_[a-z]+\.(?!asset$)\w+$/i;
const PARTS = /^(?:archive\.xml|assets|inventory|regions|objects|terrains|settings|landdata)$/i;

/** Where a member lies in an archive. */
export interface Place {
  part: "control" | "assets" | "inventory" | "objects" | "settings" | "landdata" | "terrains";
  /** Its region's folder in an archive of several, or "". */
  region: string;
  /** Its path below the part's folder. */
  rest: string;
}

/** `null` for a member that OpenSimulator would not load. */
export function placeOf(member: string): Place | null {
  const name = member.replaceAll("\\", "/");
  const [, region = "", folder, rest = ""] = PLACE.exec(name) ?? [];
  const part = folder?.toLowerCase() as Place["part"] | undefined;
  if (part === "assets") return { part, region, rest };
  if (part === undefined) return CONTROL_FILE.test(name) ? { part: "control", region, rest } : null;
  // A folder that an archive was packed from may be called like a part: `inventory/assets/…`.
  const inner = /^assets\/[0-9a-f-]{36}_[^/]+$/i.test(rest) ? placeOf(rest) : null;
  const isKnown = part === "terrains" || /\.xml$/i.test(rest);
  return inner ?? (isKnown ? { part, region, rest } : null);
}

/** As `placeOf`, and `null` also for the attributes that a Mac packed beside a member. */
export function placeOfMember(member: Member): Place | null {
  const name = member.name.replace(/^.*[\\/]/s, "");
  return isMacAttributes(name, () => member.read()) ? null : placeOf(member.name);
}

/** A member with its content, which is short where the archive is cut. Without content, `problem` says why. */
export interface HeldMember extends Omit<Member, "read"> {
  bytes: Uint8Array | null;
  problem: string | null;
}

export function hold(member: Member): HeldMember {
  const { name, offset, size, modified } = member;
  const facts = { name, offset, size, modified };
  if (size > LIMITS.fileBytes) {
    return { ...facts, bytes: null, problem: `it has ${size} bytes, and the limit is ${LIMITS.fileBytes}` };
  }
  try {
    return { ...facts, bytes: member.read(), problem: null };
  } catch (error) {
    const { code, message } = describeError(error);
    if (code === "internal") throw error;
    return { ...facts, bytes: null, problem: message };
  }
}

/** OpenSimulator writes `archive.xml` first, which tells its archives without unpacking them. */
function startsAsArchive(container: Container): boolean {
  try {
    for (const { name } of container.members()) return /^(?:\.[\\/])?archive\.xml$/i.test(name);
  } catch {
    // Mounting it reports the fault.
  }
  return false;
}

/** Whether a folder, or the one folder inside it, holds the parts of an archive and no others. */
function holdsArchive(volume: Volume, folder: string, isTop: boolean): boolean {
  const names = namesIn(volume, folder).filter((name) => name !== MAC_FOLDER && name !== ".DS_Store");
  const isFolder = (name: string): boolean => volume.stat(volume.join(folder, name))?.kind === "folder";
  const folders = names.filter(isFolder);
  const [only] = folders;
  if (!folders.every((name) => PARTS.test(name))) {
    return isTop && only !== undefined && names.length === 1 && holdsArchive(volume, volume.join(folder, only), false);
  }
  const assets = folders.find((name) => name.toLowerCase() === "assets");
  const assetNames = assets === undefined ? [] : namesIn(volume, volume.join(folder, assets));
  return names.some((name) => CONTROL_FILE.test(name)) || assetNames.some((name) => ASSET_NAME.test(name));
}

/** Whether a zip or a tar is an OAR or an IAR, whatever it is called and in whatever order it was packed. */
export function isArchive(container: Container): boolean {
  if (startsAsArchive(container)) return true;
  if (!holdsArchive(container.volume(), container.path, true)) return false;
  container.close();
  return true;
}
