import { GridlensError } from "@gridlens/core";
import { toXmp } from "@gridlens/pixels/internal";
import type { Entry, EntryRecord } from "@gridlens/stores";
import { pMapIterable } from "p-map";
import { textChunk, withChunks } from "../png-chunks.ts";
import type { ThumbnailMaker } from "../services.ts";
import type { Member, Saving } from "./saving.ts";

/** No picture is made smaller. */
const ANY_SIDE = 2 ** 31;
const AHEAD = 6;

function stemOf({ store, uuid, path, slot }: EntryRecord): string {
  if (path === undefined || (uuid !== null && store !== "folder")) return uuid ?? `slot-${slot}`;
  const stem = path.replace(/^.*[\\/]/s, "").replace(/(?<=.)(?:\.(?:partial|deleted|damaged))?\.[^.]*$/s, "");
  // Windows refuses these characters, and takes some names for devices.
  return stem.replace(/[\p{Cc}<>:"|?*]/gu, "_").replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "_$&");
}

/** A picture that is not the whole of its texture says so in its name. */
function markOf({ state, texture }: EntryRecord): string {
  if (state === "deleted" || state === "damaged") return `.${state}`;
  return texture?.complete === false ? ".partial" : "";
}

/** The stamp's uploader and date go where other programs look for an author. */
function withAuthor(png: Uint8Array, { texture }: EntryRecord): Uint8Array {
  const { uploader: author, uploadedAt: time } = texture?.stamp ?? {};
  if (!author && !time) return png;
  const xmp = textChunk("iTXt", `XML:com.adobe.xmp\0\0\0\0\0${toXmp({ author, time })}`);
  const texts = Object.entries({ Author: author, "Creation Time": time }).filter(([, text]) => text);
  return withChunks(png, [xmp, ...texts.map(([keyword, text]) => textChunk("tEXt", `${keyword}\0${text}`))]);
}

async function* membersOf(saving: Saving, maker: ThumbnailMaker): AsyncGenerator<Member> {
  const render = async (entry: Entry): Promise<[EntryRecord, Uint8Array] | null> => {
    const { record } = entry;
    const isLost = record.type === "texture" && record.state !== "deleted";
    if (!record.texture && record.type !== "image" && !isLost) {
      saving.outcome.leftOut++;
      return null;
    }
    try {
      if (!record.texture && isLost) throw entry.fault ?? new GridlensError("missing-data", "its data is not there");
      const bytes = entry.read();
      // The viewer's own thumbnail must not stand in for a texture that cannot be decoded.
      const png = await maker.render({ record, read: () => bytes, thumbnail: () => null } as Entry, ANY_SIDE);
      if (!png) throw entry.fault ?? new GridlensError("malformed", "it cannot be decoded");
      return [record, png];
    } catch (error) {
      saving.onError(record.uuid ?? entry.path, error);
      return null;
    }
  };
  const taken = new Set<string>();
  for await (const picture of pMapIterable(saving.entries(false), render, { concurrency: AHEAD })) {
    if (!picture) continue;
    const [record, png] = picture;
    let name = `${stemOf(record)}${markOf(record)}.png`;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stemOf(record)}-${n}${markOf(record)}.png`;
    taken.add(name.toLowerCase());
    yield { name, input: withAuthor(png, record) };
  }
  saving.checkAny(taken.size, "a picture");
}

/** A zip with a PNG of each texture and image, at its full size. */
export function savePictures(saving: Saving, maker: ThumbnailMaker): Promise<void> {
  return saving.writeZip(membersOf(saving, maker));
}
