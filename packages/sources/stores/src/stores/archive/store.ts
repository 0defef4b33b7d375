import { findUuid, formatTime, type PassedOver, sourceOf, type Volume } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import type { Container, Unpacking } from "@gridlens/volumes/internal";
import { describeContent } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import { type Finding, finding } from "../../finding.ts";
import type { Entry, Store, StoreReadOptions } from "../../store.ts";
import { Turns } from "../../turns.ts";
import { typeInName } from "../declared-types.ts";
import { type Catalog, leadingControl, readCatalog } from "./catalog.ts";
import type { Control } from "./control.ts";
import { type HeldMember, hold, type Place, placeOfMember } from "./members.ts";
import { Spool } from "./spool.ts";

/** OpenSimulator's tar writer gives every member this time, 2008-05-27 (TarArchiveWriter.cs). */
const FIXED_TIME = 1_211_907_802;
const DAY = 86_400;

export const NO_ASSETS = "it was saved without assets, so it holds only its items or objects, and is no full backup";

/** Sees each member of an archive that is no asset. */
export type OnPart = (store: Store, place: Place, member: HeldMember) => void;

function* readAssets(container: Container): Generator<HeldMember> {
  for (const member of container.members()) if (placeOfMember(member)?.part === "assets") yield hold(member);
}

/** The archive's date, or the item's. A member's own time counts only where another program wrote it and no more. */
function timeOf({ items, savedAt }: Catalog, uuid: string | null, modified: number): string | null {
  if (savedAt !== null || items.size > 0) return savedAt ?? items.get(uuid ?? "")?.createdAt ?? null;
  // A zip keeps local time, which can move the fixed one by hours.
  return modified > 0 && Math.abs(modified - FIXED_TIME) > DAY ? formatTime(modified) : null;
}

/** An OpenSimulator region archive (OAR) or inventory archive (IAR). */
export class ArchiveStore implements Store {
  readonly kind = "archive" as const;
  readonly layout: string = "OpenSimulator archive";
  readonly timeMeans: string;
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
  readonly #control: Control | null;
  #catalog: Promise<Catalog> | null = null;
  #spool: Spool | null = null;

  constructor(volume: Volume, container: Container, unpacking: Unpacking) {
    this.path = container.path;
    this.indexFiles = [this.path];
    this.ownPaths = [this.path];
    this.#volume = volume;
    this.#container = container;
    this.#unpacking = unpacking;
    this.#control = leadingControl(container);
    this.timeMeans = this.#control?.isRegion
      ? "when the archive was saved"
      : "when the archive was saved or, in an inventory archive, when the asset's item was made";
    if (this.#control?.hasAssets === false) this.findings.push(finding("no-assets", NO_ASSETS, this.path));
  }

  async *entries({ onError, onPart }: StoreReadOptions & { onPart?: OnPart }): AsyncGenerator<Entry> {
    let slot = 0;
    const unread: string[] = [];
    const turns = new Turns();
    try {
      for (const member of this.#container.members()) {
        const place = placeOfMember(member);
        if (place?.part === "assets") {
          yield await this.#entryOf(slot++, hold(member));
          continue;
        }
        if (place && onPart) onPart(this, place, hold(member));
        else if (place?.part !== "inventory" && place?.part !== "control") unread.push(member.name);
        if (turns.isOver()) await turns.next();
      }
    } catch (error) {
      onError(this.path, error);
    } finally {
      // Not before, since another reading may end meanwhile and ask for its own.
      this.#unread = unread;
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
    this.#catalog ??= readCatalog(this.#container, this.#control);
    const catalog = await this.#catalog;
    const name = catalog.items.get(uuid ?? "")?.name;
    const record: EntryRecord = {
      store: "archive",
      slot,
      uuid,
      type: typeInName(fileName),
      state: "unknown",
      bytes: bytes?.length ?? size,
      time: timeOf(catalog, uuid, modified),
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
