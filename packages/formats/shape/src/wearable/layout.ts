/** The kinds of wearable, in the order of their numbers. The first four are body parts, the rest clothing. */
export const WEARABLE_TYPES = [
  "shape",
  "skin",
  "hair",
  "eyes",
  "shirt",
  "pants",
  "shoes",
  "socks",
  "jacket",
  "gloves",
  "undershirt",
  "underpants",
  "skirt",
  "alpha",
  "tattoo",
  "physics",
  "universal",
] as const;

/** What a wearable is worn as. */
export type WearableType = (typeof WEARABLE_TYPES)[number];

export function isBodyPart(type: string | null): boolean {
  return WEARABLE_TYPES.slice(0, 4).some((part) => part === type);
}

/** The version that viewers write. They also read 24, which a few wrote by mistake. */
export const WEARABLE_VERSION = 22;
/** The most that a viewer reads. */
export const MAX_PARAMS = 1000;
export const MAX_TEXTURES = 100;

/** Who may do what. In each mask, transfer is 0x2000, modify 0x4000, copy 0x8000 and move 0x80000. */
export interface WearablePermissions {
  base: number | null;
  owner: number | null;
  group: number | null;
  everyone: number | null;
  nextOwner: number | null;
}

/** The keys of each mask: today's, then that of old versions. */
export const MASK_KEYS: Record<keyof WearablePermissions, string[]> = {
  base: ["base_mask", "creator_mask"],
  owner: ["owner_mask"],
  group: ["group_mask"],
  everyone: ["everyone_mask"],
  nextOwner: ["next_owner_mask", "perm_mask"],
};

/** An `LLWearable` asset: a body part or a piece of clothing. */
export interface Wearable {
  version: number;
  name: string;
  description: string;
  type: WearableType;
  /** The type of asset that holds it. */
  assetType: "bodypart" | "clothing";
  creator: string | null;
  owner: string | null;
  lastOwner: string | null;
  group: string | null;
  permissions: WearablePermissions;
  params: { id: number; value: number }[];
  /** `te` is the index of the place on the avatar. */
  textures: { te: number; uuid: string }[];
  /** The bytes that it takes, up to the end of its last line. */
  byteLength: number;
}
