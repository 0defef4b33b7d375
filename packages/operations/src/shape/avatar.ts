// Where the sliders, the skeleton and the body come from: a viewer that is named or installed, or the built-in table.
import { describeError, GridlensError } from "@gridlens/core";
import { type Avatar, standardAvatar } from "@gridlens/shape";
import type { CharacterFolder } from "@gridlens/shape/character/internal";
import type { Character } from "@gridlens/shape/figure";
import type { Host } from "../framework/host.ts";
import type { Job } from "../framework/operation.ts";
import type { ShapeInputOptions } from "./options.ts";
import { note, tell, warning } from "./remarks.ts";

async function openFolder(volume: Host["volume"], path: string): Promise<CharacterFolder> {
  return new (await import("@gridlens/shape/character/internal")).CharacterFolder(volume, path);
}

export async function avatarOf({ character }: ShapeInputOptions, { volume }: Host): Promise<Avatar> {
  return character === undefined ? standardAvatar() : (await openFolder(volume, character)).readAvatar();
}

/** What shapes are measured on: the body of a viewer that is named or found, and else the skeleton alone. */
export async function bodyOrSkeleton(
  { character }: ShapeInputOptions,
  avatar: Avatar,
  host: Host,
): Promise<Character | Avatar> {
  const found = character === undefined ? await host.findCharacter?.() : { volume: host.volume, path: character };
  try {
    return found ? (await openFolder(found.volume, found.path)).readCharacter() : avatar;
  } catch (error) {
    // The measures say that they are estimates.
    if (error instanceof GridlensError) return avatar;
    throw error;
  }
}

/** What a 3D model is made of. Where the caller did not choose, a note says which it is. */
export async function bodyOrMannequin(
  options: ShapeInputOptions & { mannequin?: boolean },
  job: Job<never>,
): Promise<Character | Avatar> {
  if (options.mannequin) return avatarOf(options, job.host);
  if (options.character !== undefined) return (await openFolder(job.host.volume, options.character)).readCharacter();
  const found = await job.host.findCharacter?.();
  if (!found) {
    tell(job, [
      note("mannequin", "No viewer was found, so the model is a mannequin; for the body, add `character` DIR."),
    ]);
    return standardAvatar();
  }
  try {
    const body = (await openFolder(found.volume, found.path)).readCharacter();
    tell(job, [note("viewer-body", `The body is from ${found.path}`)]);
    return body;
  } catch (error) {
    const message = `the model is a mannequin, because this viewer cannot be used: ${describeError(error).message}`;
    tell(job, [warning("mannequin", message)], found.path);
    return standardAvatar();
  }
}
