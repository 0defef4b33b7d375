import { parseInventoryItem } from "@gridlens/assets";
import { decodeLatin1, findUuid, formatTime, isContentFault, LIMITS, sourceOf } from "@gridlens/core";
import type { EntryRecord, Finding } from "@gridlens/stores";
import { describeContent } from "../../content.ts";
import { Entry } from "../../entry.ts";
import type { Store, StoreReadOptions } from "../../store.ts";
import { typeInName } from "../declared-types.ts";
import { Spool } from "./spool.ts";
import { type Member, readMembers } from "./tar.ts";

const ASSET = /(?:^|\/)assets\//;
const ITEM = /(?:^|\/)inventory\/.*\.xml$/s;
const MANIFEST = /^(?:\.\/)?archive\.xml$/;
const REGION_FILE = /^(?:\.\/)?(?:regions|objects|terrains|settings|landdata)\//;

/** The names that an inventory archive gives its assets. Items may follow their assets, so this is a pass of its own. */
async function readNames(path: string): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  try {
    for await (const { name, bytes } of readMembers(path, (each) => ITEM.test(each) || MANIFEST.test(each))) {
      // A region archive has no inventory, and says what it is at its start.
      if (REGION_FILE.test(name) || (bytes && MANIFEST.test(name) && decodeLatin1(bytes).includes("<creation_info")))
        break;
      try {
        const item = bytes && ITEM.test(name) ? parseInventoryItem(bytes) : null;
        if (item && !names.has(item.assetId)) names.set(item.assetId, item.name);
      } catch (error) {
        if (!isContentFault(error)) throw error;
      }
    }
  } catch {
    // The pass over the assets meets the same fault, and reports it.
  }
  return names;
}

async function* readAssets(path: string): AsyncGenerator<Member> {
  for await (const member of readMembers(path, (name) => ASSET.test(name))) if (ASSET.test(member.name)) yield member;
}

/** An OpenSimulator region archive (OAR) or inventory archive (IAR). */
export class ArchiveStore implements Store {
  readonly kind = "archive" as const;
  readonly layout: string = "OpenSimulator archive";
  readonly timeMeans: string = "when the asset was put into the archive";
  readonly root = null;
  readonly count = null;
  readonly findings: Finding[] = [];
  readonly path: string;
  readonly indexFiles: string[];
  #names: Promise<Map<string, string>> | null = null;
  #spool: Spool | null = null;

  constructor(path: string) {
    this.path = path;
    this.indexFiles = [path];
  }

  async *entries({ onError }: StoreReadOptions): AsyncGenerator<Entry> {
    let slot = 0;
    try {
      for await (const member of readAssets(this.path)) yield await this.#entryOf(slot++, member);
    } catch (error) {
      onError(this.path, error);
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    this.#spool ??= new Spool(readAssets(this.path));
    const member = await this.#spool.member(slot);
    return member && this.#entryOf(slot, member);
  }

  async close(): Promise<void> {
    await this.#spool?.close();
    this.#spool = null;
  }

  async #entryOf(slot: number, { name: member, offset, size, modified, bytes }: Member): Promise<Entry> {
    const fileName = member.slice(member.lastIndexOf("/") + 1);
    const uuid = findUuid(fileName);
    this.#names ??= readNames(this.path);
    const name = uuid === null ? undefined : (await this.#names).get(uuid);
    const record: EntryRecord = {
      store: "archive",
      slot,
      uuid,
      type: typeInName(fileName),
      state: "unknown",
      bytes: bytes?.length ?? size,
      time: modified > 0 ? formatTime(modified) : null,
      texture: null,
      warnings: [],
      member,
      ...(name !== undefined && { name }),
    };
    const entry = new Entry(record, this.path, bytes ? [{ path: this.path, offset, length: bytes.length, bytes }] : []);
    if (!bytes) entry.flag("unreadable", `it has ${size} bytes, and the limit is ${LIMITS.fileBytes}`);
    else if (bytes.length < size) entry.flag("cut-file", `the archive ends after ${bytes.length} of its ${size} bytes`);
    return bytes ? describeContent(entry, sourceOf(bytes)) : entry;
  }
}
