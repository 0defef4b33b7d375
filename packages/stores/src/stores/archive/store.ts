import { parseInventoryItem } from "@gridlens/assets";
import {
  decodeLatin1,
  findUuid,
  formatTime,
  isContentFault,
  type PassedOver,
  sourceOf,
  type Volume,
} from "@gridlens/core";
import { describeContent } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import type { Finding } from "../../finding.ts";
import type { EntryRecord } from "../../record.ts";
import type { Entry, Store, StoreReadOptions } from "../../store.ts";
import { Turns } from "../../turns.ts";
import type { Container, Unpacking } from "../../volumes/container.ts";
import { typeInName } from "../declared-types.ts";
import { ASSET, CONTROL_FILE, type HeldMember, hold, ITEM } from "./members.ts";
import { Spool } from "./spool.ts";

const REGION_FILE = /^(?:\.\/)?(?:regions|objects|terrains|settings|landdata)\//;

/** The names that an inventory archive gives its assets. Items may follow their assets, so this is a pass of its own. */
async function readNames(container: Container): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  const turns = new Turns();
  try {
    for (const member of container.members()) {
      if (turns.isOver()) await turns.next();
      const { name } = member;
      const bytes = ITEM.test(name) || CONTROL_FILE.test(name) ? hold(member).bytes : null;
      // A region archive has no inventory, and says what it is at its start.
      if (
        REGION_FILE.test(name) ||
        (bytes && CONTROL_FILE.test(name) && decodeLatin1(bytes).includes("<creation_info"))
      )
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

function* readAssets(container: Container, onOther?: (name: string) => void): Generator<HeldMember> {
  for (const member of container.members()) {
    if (ASSET.test(member.name)) yield hold(member);
    else onOther?.(member.name);
  }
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
  readonly ownPaths: string[];
  readonly #volume: Volume;
  readonly #container: Container;
  readonly #unpacking: Unpacking;
  #unread: string[] = [];
  #names: Promise<Map<string, string>> | null = null;
  #spool: Spool | null = null;

  constructor(volume: Volume, container: Container, unpacking: Unpacking) {
    this.path = container.path;
    this.indexFiles = [this.path];
    this.ownPaths = [this.path];
    this.#volume = volume;
    this.#container = container;
    this.#unpacking = unpacking;
  }

  async *entries({ onError }: StoreReadOptions): AsyncGenerator<Entry> {
    let slot = 0;
    const unread: string[] = [];
    this.#unread = unread;
    const onOther = (name: string): void => {
      if (!ITEM.test(name) && !CONTROL_FILE.test(name)) unread.push(name);
    };
    try {
      for (const member of readAssets(this.#container, onOther)) yield await this.#entryOf(slot++, member);
    } catch (error) {
      onError(this.path, error);
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    this.#spool ??= new Spool(readAssets(this.#container), this.#unpacking.scratch());
    const member = await this.#spool.member(slot);
    return member && this.#entryOf(slot, member);
  }

  passedOver(): PassedOver[] {
    const prefix = this.#volume.join(this.path, "");
    return this.#unread.map((name) => ({ path: prefix + name, reason: "archive-part" }));
  }

  async close(): Promise<void> {
    this.#spool?.close();
    this.#spool = null;
  }

  async #entryOf(slot: number, { name: member, offset, size, modified, bytes, problem }: HeldMember): Promise<Entry> {
    const fileName = member.slice(Math.max(member.lastIndexOf("/"), member.lastIndexOf("\\")) + 1);
    const uuid = findUuid(fileName);
    this.#names ??= readNames(this.#container);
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
    const spans = bytes ? [{ path: this.path, offset, length: bytes.length, bytes }] : [];
    const entry = new StoredEntry(record, this.path, spans, this.#volume);
    if (!bytes) entry.flag("unreadable", problem ?? "it cannot be read");
    else if (bytes.length < size) entry.flag("cut-file", `the archive ends after ${bytes.length} of its ${size} bytes`);
    return bytes ? describeContent(entry, sourceOf(bytes)) : entry;
  }
}
