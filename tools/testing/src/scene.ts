// Builds prims, object caches and inventory caches from their layouts. Nothing here uses the code that reads them.
import { binaryLlsd, type PlainLlsd } from "./assets.ts";

export const NOBODY = "00000000-0000-0000-0000-000000000000";

const idBytes = (uuid: string): Buffer => Buffer.from(uuid.replaceAll("-", ""), "hex");
const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
const f32 = (values: number[]): Buffer => Buffer.from(Float32Array.from(values).buffer);

export interface MadeItem {
  uuid: string;
  name: string;
  asset: string;
  type?: number;
  parent?: string;
  creator?: string;
  /** Writes `asset` as a `shadow_id`. */
  obscured?: boolean;
}

/** A box. */
export interface MadePrim {
  uuid: string;
  name?: string;
  creator?: string;
  creatorName?: string;
  /** From the root, for a child. */
  position?: number[];
  /** x, y and z of a quaternion. */
  rotation?: number[];
  texture?: string;
  faces?: Record<number, string>;
  material?: string;
  mesh?: string;
  contents?: MadeItem[];
  hoverText?: string;
  sound?: string;
  particle?: string;
  localId?: number;
  parent?: number;
}

export function makeTextureEntry({ texture = NOBODY, faces = {}, material }: Partial<MadePrim>): Buffer {
  const exceptions = Object.entries(faces).flatMap(([face, uuid]) => {
    const groups = Math.floor(Number(face) / 7);
    const mask = Array.from(
      { length: groups + 1 },
      (_, i) => (i < groups ? 0x80 : 0) | (i ? 0 : 1 << (Number(face) % 7)),
    );
    return [Buffer.from(mask), idBytes(uuid)];
  });
  const rest = material ? [Buffer.alloc(1), idBytes(material)] : [];
  return Buffer.concat([idBytes(texture), ...exceptions, Buffer.alloc(30), ...rest]);
}

function extraParameters({ mesh }: MadePrim): Buffer {
  return mesh ? Buffer.concat([Buffer.of(1, 0x30, 0), u32(17), idBytes(mesh), Buffer.of(5)]) : Buffer.of(0);
}

function particles(texture: string): Buffer {
  return Buffer.concat([Buffer.alloc(36), idBytes(texture)], 86);
}

const tag = (name: string, text: string | number = ""): string => `<${name}>${text}</${name}>`;
const id = (name: string, uuid = NOBODY): string => tag(name, tag("UUID", uuid));
const axes = (name: string, values: number[]): string =>
  tag(name, values.map((value, i) => tag("XYZW".charAt(i), value)).join(""));

/** As many fields as a real prim has and a reader passes over, for a true cost of reading. */
const OTHER_FIELDS =
  ["Velocity", "AngularVelocity", "Acceleration", "SitTargetPosition", "SitTargetPositionLL", "SitTargetOrientation"]
    .map((name) => axes(name, [0, 0, 0]))
    .join("") + Array.from({ length: 75 }, (_, n) => tag(`OtherField${n}`, 0)).join("");

function partXml(prim: MadePrim, groupPosition: number[], isRoot: boolean): string {
  const { rotation = [0, 0, 0], contents = [] } = prim;
  const items = contents.map(({ uuid, name, asset, type = 0, creator }) => {
    const fields = [id("AssetID", asset), id("CreatorID", creator), id("ItemID", uuid), tag("Name", name)];
    return tag("TaskInventoryItem", fields.join("") + tag("Type", type) + tag("NextPermissions", 0x8000));
  });
  const shape = [
    tag("TextureEntry", makeTextureEntry(prim).toString("base64")),
    tag("ExtraParams", extraParameters(prim).toString("base64")),
    tag("ProfileCurve", 1) + tag("PathCurve", 16),
  ];
  const fields = [
    id("CreatorID", prim.creator) +
      (prim.creatorName ? tag("CreatorData", `http://grid.example/;${prim.creatorName}`) : ""),
    tag("TaskInventory", items.join("")) + id("UUID", prim.uuid) + tag("Name", prim.name ?? "Object"),
    axes("GroupPosition", groupPosition) + axes("OffsetPosition", (!isRoot && prim.position) || [0, 0, 0]),
    axes("RotationOffset", [...rotation, Math.sqrt(1 - Math.hypot(...rotation) ** 2)]),
    tag("Shape", shape.join("")) + axes("Scale", [1, 1, 1]) + tag("CreationDate", 1_600_000_000),
    id("SoundID", prim.sound) + tag("ParticleSystem", prim.particle ? particles(prim.particle).toString("base64") : ""),
  ];
  return `<SceneObjectPart xmlns:xmlns:xsi="x">${fields.join("")}${OTHER_FIELDS}</SceneObjectPart>`;
}

/** A link set as a file under `objects/`, or with `asAsset` as an object asset. */
export function makeObjectXml(prims: MadePrim[], { asAsset = false }: { asAsset?: boolean } = {}): Buffer {
  const [root = "", ...others] = prims.map((prim, i) => partXml(prim, prims[0]?.position ?? [0, 0, 0], i === 0));
  const children = tag("OtherParts", others.map((part) => (asAsset ? tag("Part", part) : part)).join(""));
  return Buffer.from(tag("SceneObjectGroup", (asAsset ? tag("RootPart", root) : root) + children));
}

export function makeObjectUpdate(prim: MadePrim): Buffer {
  const { localId = 1, parent, hoverText, sound, particle, position = [0, 0, 0], rotation = [0, 0, 0] } = prim;
  const flags = (parent ? 0x20 : 0) | (hoverText ? 0x04 : 0) | (particle ? 0x08 : 0) | (sound ? 0x10 : 0);
  const entry = makeTextureEntry(prim);
  const shape = Buffer.concat([Buffer.of(16), Buffer.alloc(15), Buffer.of(1)], 23);
  return Buffer.concat([
    ...[idBytes(prim.uuid), u32(localId), Buffer.of(9, 0), u32(77), Buffer.alloc(2)],
    ...[f32([1, 1, 1, ...position, ...rotation]), u32(flags), idBytes(NOBODY)],
    ...(parent ? [u32(parent)] : []),
    ...(hoverText ? [Buffer.from(`${hoverText}\0rgba`)] : []),
    ...(particle ? [particles(particle)] : []),
    extraParameters(prim),
    ...(sound ? [idBytes(sound), Buffer.alloc(9)] : []),
    ...[shape, u32(entry.length), entry],
  ]);
}

const CACHE_ID = "cac4e000-0000-4000-8000-000000000001";

/** An `.slc` of these bodies. Its count is too high, as a viewer's can be. */
export function makeRegionCache(bodies: Buffer[]): Buffer {
  const entries = bodies.flatMap((body) => [
    u32(body.readUInt32LE(16), body.readUInt32LE(22), 0, 0, 0, body.length),
    body,
  ]);
  return Buffer.concat([idBytes(CACHE_ID), u32(bodies.length + 2), ...entries]);
}

/** An `.slec` that puts one texture on one face. */
export function makeOverrides(localId: number, face: number, texture: string): Buffer {
  const array = (key: string, value: string): string => tag("key", key) + tag("array", value);
  const override = array("gltf_llsd", tag("map", array("tex", `<undef />${tag("uuid", texture)}`)));
  const map = override + tag("key", "local_id") + tag("integer", localId) + array("sides", tag("integer", face));
  return Buffer.from(`GLTFCacheVer:1\n${CACHE_ID}\n0000000001\n<? LLSD/XML ?>\n${tag("llsd", tag("map", map))}\n`);
}

function countedOverride(localId: number, face: number, texture: string): Buffer {
  const map = binaryLlsd({ local_id: localId, sides: [face], gltf_llsd: [{ tex: [null, texture] }] });
  return Buffer.concat([u32(1, map.length), map]);
}

/** An `.slec` of Alchemy's version 20. */
export function makeAlchemyOverrides(localId: number, face: number, texture: string): Buffer {
  return Buffer.concat([idBytes(CACHE_ID), countedOverride(localId, face, texture)]);
}

/** An `.slc` of Alchemy's version 21, which ends in its overrides. */
export function makeAlchemyRegionCache(bodies: Buffer[], localId: number, face: number, texture: string): Buffer {
  const entries = bodies.flatMap((body) => [u32(body.readUInt32LE(16), body.readUInt32LE(22), 0, body.length), body]);
  return Buffer.concat([idBytes(CACHE_ID), u32(bodies.length), ...entries, countedOverride(localId, face, texture)]);
}

const INDEX_LAYOUTS = { padded: [24, 0, 8, 16], packed: [16, 0, 4, 12], alchemy: [16, 8, 0, 12] } as const;

/** An `object.cache`. A region with the time 0 was removed. */
export function makeObjectIndex(
  regions: [x: number, y: number, time: number][],
  { version = 17, layout = "padded" }: { version?: number; layout?: "padded" | "packed" | "alchemy" } = {},
): Buffer {
  const [size, index, handle, time] = INDEX_LAYOUTS[layout];
  const records = Array.from({ length: 128 }, (_, n) => {
    const [x, y, seconds] = regions[n] ?? [0, 0, 0];
    // The padding holds junk.
    const record = Buffer.alloc(size, 0xcd);
    record.writeInt32LE(n, index);
    u32(y * 256, x * 256).copy(record, handle);
    record.writeUInt32LE(seconds, time);
    return record;
  });
  return Buffer.concat([version === 14 ? u32(version) : u32(version, 64), ...records]);
}

export interface MadeFolder {
  uuid: string;
  name: string;
  parent?: string;
  kind?: string;
}

type Fields = { [key: string]: PlainLlsd };
const TYPE_NAMES: Record<number, string> = { 0: "texture", 6: "object", 24: "link" };

function itemMap({ uuid, name, asset, type = 0, parent = NOBODY, creator = NOBODY, obscured }: MadeItem): Fields {
  const masks = { base_mask: obscured ? 0x8000 : 0x7fffffff, owner_mask: 0xe000, next_owner_mask: 0x2000 };
  const others = { owner_id: creator, last_owner_id: NOBODY, group_id: NOBODY, group_mask: 0, everyone_mask: 0 };
  return {
    [obscured ? "shadow_id" : "asset_id"]: asset,
    ...{
      created_at: 1_650_000_000,
      desc: "(No Description)",
      inv_type: "texture",
      item_id: uuid,
      name,
      parent_id: parent,
    },
    ...{ permissions: { creator_id: creator, ...masks, ...others }, sale_info: { sale_price: 10, sale_type: "not" } },
    type: TYPE_NAMES[type] ?? type,
  };
}

function notation(value: PlainLlsd, key = ""): string {
  if (typeof value === "number") return `i${value}`;
  if (typeof value !== "string") {
    return `{${Object.entries(value ?? {}).map(([name, each]) => `'${name}':${notation(each, name)}`)}}`;
  }
  if (key.endsWith("_id")) return `u${value}`;
  const spelled = Buffer.from(value).toString("latin1").replace(/['\\]/g, "\\$&");
  return `'${spelled.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`)}'`;
}

function legacy(name: string, map: Fields): string {
  const lines = Object.entries(map).map(([key, value]) => {
    if (typeof value === "object") return legacy(key, value as Fields);
    const text = key.endsWith("_mask") ? Number(value).toString(16).padStart(8, "0") : value;
    const oldKey = { created_at: "creation_date", preferred_type: "pref_type" }[key] ?? key;
    return `\t\t${oldKey}\t${text}${key === "name" || key === "desc" ? "|" : ""}\n`;
  });
  return `\t${name}\t0\n\t{\n${lines.join("")}\t}\n`;
}

/** An item as a notecard embeds it. */
export function legacyItem(item: MadeItem): string {
  return legacy("inv_item", itemMap(item));
}

/** An inventory cache, unzipped. */
export function makeInventoryCache(
  encoding: "binary" | "notation" | "legacy",
  folders: MadeFolder[],
  items: MadeItem[],
  version: number = { binary: 5, notation: 3, legacy: 2 }[encoding],
): Buffer {
  const categories = folders.map(({ uuid, name, parent = NOBODY, kind = "-1" }) => {
    return { cat_id: uuid, name, parent_id: parent, preferred_type: kind, type: "category" };
  });
  if (encoding === "binary") {
    const map = binaryLlsd({ categories, items: items.map(itemMap) });
    return Buffer.concat([Buffer.of(0, 0, 0, version), map, Buffer.from("\n")]);
  }
  if (encoding === "notation") {
    const maps = [{ inv_cache_version: version }, ...categories, ...items.map(itemMap)];
    return Buffer.from(maps.map((map) => `${notation(map)}\n`).join(""));
  }
  const blocks = [...categories.map((map) => legacy("inv_category", map)), ...items.map(legacyItem)];
  return Buffer.from(`\tinv_cache_version\t${version}\n${blocks.join("")}`);
}
