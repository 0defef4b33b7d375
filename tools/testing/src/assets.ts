// Builds small assets of each kind, for fixtures, tests and the fuzzer.
import { deflateSync } from "node:zlib";

const NOBODY = "00000000-0000-0000-0000-000000000000";

function numbers(type: "Int32LE" | "FloatLE" | "UInt32BE", ...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes[`write${type}`](value, 4 * i);
  return bytes;
}

function join(...parts: (string | Uint8Array)[]): Buffer {
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

export type PlainLlsd = string | number | boolean | null | Uint8Array | PlainLlsd[] | { [key: string]: PlainLlsd };

export function binaryLlsd(value: PlainLlsd): Buffer {
  const counted = (tag: string, text: string): Buffer => join(tag, numbers("UInt32BE", Buffer.byteLength(text)), text);
  if (value === null) return join("!");
  if (typeof value === "boolean") return join(value ? "1" : "0");
  if (typeof value === "string") return counted("s", value);
  if (value instanceof Uint8Array) return join("b", numbers("UInt32BE", value.length), Buffer.from(value));
  if (typeof value === "number") {
    const bytes = Buffer.alloc(Object.is(value, value | 0) ? 4 : 8);
    bytes[bytes.length === 4 ? "writeInt32BE" : "writeDoubleBE"](value);
    return join(bytes.length === 4 ? "i" : "r", bytes);
  }
  if (Array.isArray(value))
    return join("[", numbers("UInt32BE", value.length), Buffer.concat(value.map(binaryLlsd)), "]");
  const pairs = Object.entries(value).map(([key, item]) => join(counted("k", key), binaryLlsd(item)));
  return join("{", numbers("UInt32BE", pairs.length), ...pairs, "}");
}

export function makeAnimation({
  duration = 1.5,
  priority = 3,
  joints = ["mHead", "mShoulderRight"],
}: {
  duration?: number;
  priority?: number;
  joints?: string[];
} = {}): Buffer {
  const keys = (count: number): Buffer => join(numbers("Int32LE", count), Buffer.alloc(8 * count, 0x80));
  return join(
    ...[numbers("Int32LE", 1, priority), numbers("FloatLE", duration), "\0", numbers("FloatLE", 0, duration)],
    ...[numbers("Int32LE", 1), numbers("FloatLE", 0.25, 0.5), numbers("Int32LE", 1, joints.length)],
    ...joints.map((name) => join(`${name}\0`, numbers("Int32LE", priority), keys(3), keys(0))),
    numbers("Int32LE", 0),
  );
}

/** With `cached`, as a viewer's disk cache holds it: behind a preamble, with only the named blocks filled in. */
export function makeMesh({
  rigged = false,
  cached,
  faces = [{ NoGeometry: true }],
}: {
  rigged?: boolean;
  cached?: string[];
  faces?: PlainLlsd[];
} = {}): Buffer {
  const names = ["lowest_lod", "low_lod", "medium_lod", "high_lod", "", rigged ? "skin" : "", "physics_convex"];
  const header: Record<string, PlainLlsd> = { version: 1 };
  const blocks: Buffer[] = [];
  let flags = 0;
  for (const [bit, name] of names.entries()) {
    if (name === "") continue;
    const block = deflateSync(binaryLlsd(faces));
    header[name] = { offset: blocks.length * block.length, size: block.length };
    const present = cached?.includes(name) ?? true;
    blocks.push(present ? block : Buffer.alloc(block.length));
    flags |= Number(present) << bit;
  }
  const map = binaryLlsd(header);
  return join(cached ? numbers("Int32LE", 1, map.length, flags) : "", map, ...blocks);
}

/** The pages and the first header of Ogg Vorbis, around filler. It has a length, but does not play. */
export function makeOgg(seconds: number): Buffer {
  const page = (flags: number, samples: number, packet: Buffer): Buffer =>
    join("OggS\0", Buffer.of(flags), numbers("Int32LE", samples, 0, 7, 0, 0), Buffer.of(1, packet.length), packet);
  const identification = join("\x01vorbis\0\0\0\0\x01", numbers("Int32LE", 44_100, 0, 0, 0), "\0\x01");
  const [half, all] = [Math.round(seconds * 22_050), Math.round(seconds * 44_100)];
  return join(page(2, 0, identification), page(0, half, Buffer.alloc(200, 7)), page(4, all, Buffer.alloc(200, 9)));
}

/** A fading tone, as a viewer decodes a sound: mono, 16 bits, 44,100 Hz. */
export function makeWav(seconds: number): Buffer {
  const length = Math.round(seconds * 44_100);
  const samples = Int16Array.from({ length }, (_, i) => Math.sin(i / 8) * 8000 * (1 - i / length));
  const format = numbers("Int32LE", 16, 0x10001, 44_100, 88_200, 0x100002);
  const data = join("data", numbers("Int32LE", 2 * length), new Uint8Array(samples.buffer));
  return join("RIFF", numbers("Int32LE", 28 + data.length), "WAVEfmt ", format, data);
}

export function makeWearable({
  name = "Plain shirt",
  type = 4,
  creator = NOBODY,
}: {
  name?: string;
  type?: number;
  creator?: string;
} = {}): Buffer {
  const masks = ["base_mask\t7fffffff", "owner_mask\t7fffffff", "group_mask\t00000000", "everyone_mask\t00000000"];
  const ids = [`creator_id\t${creator}`, `owner_id\t${creator}`, `last_owner_id\t${NOBODY}`, `group_id\t${NOBODY}`];
  const block = (title: string, lines: string[]): string =>
    `\t${title}\n\t{\n${lines.map((line) => `\t\t${line}\n`).join("")}\t}\n`;
  return join(
    `LLWearable version 22\n${name}\n\n`,
    block("permissions 0", [...masks, "next_owner_mask\t0008c000", ...ids]),
    block("sale_info\t0", ["sale_type\tnot", "sale_price\t10"]),
    `type ${type}\nparameters 1\n${type === 0 ? "33 .5" : "800 .89"}\ntextures 0\n`,
  );
}

export function makeGesture(chat = "Hello!"): Buffer {
  return join(`2\n255\n0\n/wave\n\n3\n0\nWave\n${NOBODY.replace(/0$/, "1")}\n0\n3\n1.500000\n1\n2\n${chat}\n0\n\0`);
}

export function makeNotecard(text: string): Buffer {
  return join(
    `Linden text version 2\n{\nLLEmbeddedItems version 1\n{\ncount 0\n}\nText length ${Buffer.byteLength(text)}\n${text}}\n`,
  );
}

export function makeLandmark(region: string): Buffer {
  return join(`Landmark version 2\nregion_id ${region}\nlocal_pos 128.5 64 22\n`);
}

export function makeMaterial(texture: string): Buffer {
  const data = JSON.stringify({ asset: { version: "2.0" }, images: [{ uri: texture }], materials: [{}] });
  return join("<? LLSD/Binary ?>\n", binaryLlsd({ data, type: "GLTF 2.0", version: "1.1" }));
}

export function makeSettings(texture: string): Buffer {
  return join(
    `<? llsd/notation ?>\n{'name':'Pond','normal_map':u${texture},'type':'water','wave1_direction':[r1.5,r-4e-005]}`,
  );
}

function escapeXml(text: string): string {
  return text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An `avatar_name_cache.xml`, from display names and usernames by UUID. */
export function makeNameCache(agents: Record<string, [shown: string, username: string]>): Buffer {
  const field = (key: string, text: string): string => `<key>${key}</key><string>${escapeXml(text)}</string>`;
  const maps = Object.entries(agents).map(
    ([uuid, [shown, username]]) =>
      `<key>${uuid}</key><map>${field("display_name", shown)}${field("username", username)}</map>\n`,
  );
  return join(`<llsd><map><key>agents</key><map>\n${maps.join("")}</map></map></llsd>\n`);
}

/** An item of an inventory archive. As in OpenSimulator, it declares UTF-16 and is UTF-8. */
export function makeInventoryItem(name: string, assetId: string): Buffer {
  const fields = `<Name>${escapeXml(name)}</Name><AssetID>${assetId}</AssetID>`;
  return join(`<?xml version="1.0" encoding="utf-16"?>\n<InventoryItem>${fields}</InventoryItem>`);
}

/** A file of OpenSimulator's asset cache, with only the members that name its asset. */
export function makeOpenSimCacheFile(uuid: string, name: string, typeId: number, asset: Uint8Array): Buffer {
  const text = (value: string): Buffer => Buffer.concat([Buffer.of(Buffer.byteLength(value)), Buffer.from(value)]);
  const int = (value: number): Buffer => Buffer.from(Int32Array.of(value).buffer);
  const record = (tag: number, id: number, ...parts: Uint8Array[]): Buffer =>
    Buffer.concat([Buffer.of(tag), int(id), ...parts]);
  const metadata = "OpenSim.Framework.AssetMetadata";
  return Buffer.concat([
    record(0, 1, int(-1), int(1), int(0)),
    record(12, 2, text("OpenSim.Framework, Version=0.9.3.0")),
    record(5, 1, text("OpenSim.Framework.AssetBase"), int(2), text("m_data"), text("m_metadata"), Buffer.of(7, 4, 2)),
    ...[text(metadata), int(2), int(2), record(9, 3), record(9, 4)],
    record(15, 3, int(asset.length), Buffer.of(2), asset),
    record(5, 4, text(metadata), int(3), ...["m_id", "m_name", "m_type"].map(text), Buffer.of(1, 1, 0, 10), int(2)),
    ...[record(6, 5, text(uuid)), record(6, 6, text(name)), Buffer.of(typeId & 0xff, 11)],
  ]);
}
