import type { AssetType } from "@gridlens/core";
import type { Entry, EntryRecord, EntryState, Store, StoreKind } from "@gridlens/stores";
import { PROFILE_EVENTS, type ProfileFacts, STORE_TYPES, storeTypeOf } from "@gridlens/stores/internal";
import { SCENE_EVENTS } from "@gridlens/stores/scene";

/** Something that a source gives a time for, as `cache timeline` prints it. */
export interface TimelineEvent extends ProfileFacts {
  time: string;
  /** `texture-cached`, `texture-uploaded`, `asset-used`, … */
  event: string;
  uuid: string | null;
  /** What happened, in a sentence that can stand alone. */
  message: string;
  /** The file that holds the time. */
  path: string;
  /** What the time stands for, and how far it can be trusted. */
  timeMeans: string;
  /** These tell of the entry, and are `null` for an event that is about none. */
  store: StoreKind | null;
  slot: number | null;
  type: AssetType | null;
  state: EntryState | null;
  bytes: number | null;
}

export const UPLOADED = "texture-uploaded";
export const UPLOAD_TIME_MEANS =
  "the upload date that the texture's stamp claims; a stamp can be forged, and tells nothing of this computer";

/** The event that the `time` of an entry stands for, and the words for it. */
const ENTRY_EVENTS: Record<string, string> = Object.assign(
  {},
  ...STORE_TYPES.map((type) => ("events" in type ? type.events : {})),
);

export const EVENT_NAMES: readonly string[] = [
  ...Object.keys(ENTRY_EVENTS),
  UPLOADED,
  ...Object.keys({ ...SCENE_EVENTS, ...PROFILE_EVENTS }),
];

export function eventNameOf({ store, record }: Entry): string {
  return store?.event ?? storeTypeOf(record.store).event;
}

/** `texture "Wall" (512x512, partial)`. The state is that of now, not of the event's time. */
export function describeEntry({ type, name, texture, state }: EntryRecord): string {
  const size = texture ? `${texture.width}x${texture.height}, ` : "";
  const what = type === "unknown" ? "asset" : type;
  return `${what}${name === undefined ? "" : ` "${name}"`} (${size}${state === "unknown" ? "state unknown" : `now ${state}`})`;
}

export function entryMessage(record: EntryRecord, event: string): string {
  return `The ${describeEntry(record)} ${ENTRY_EVENTS[event]}`;
}

export function uploadMessage(record: EntryRecord): string {
  const uploader = record.texture?.stamp?.uploader;
  const by = uploader ? ` by ${uploader}${record.uploaderName ? `, ${record.uploaderName}` : ""}` : "";
  return `Its stamp claims that the ${describeEntry(record)} was uploaded${by}`;
}

export function timeMeansOf(event: string, store: Store | undefined): string {
  return event === UPLOADED
    ? UPLOAD_TIME_MEANS
    : (store?.timeMeans ?? SCENE_EVENTS[event as keyof typeof SCENE_EVENTS]);
}
