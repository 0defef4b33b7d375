import type { Scratch } from "@gridlens/volumes/internal";
import { Turns } from "../../turns.ts";
import type { HeldMember } from "./members.ts";

/** Gives the members of an archive by number. Gzip cannot seek, so those that were passed wait in scratch room. */
export class Spool {
  readonly #members: Generator<HeldMember>;
  readonly #scratch: Scratch;
  readonly #kept: { member: HeldMember; at: number; length: number | null }[] = [];

  constructor(members: Generator<HeldMember>, scratch: Scratch) {
    this.#members = members;
    this.#scratch = scratch;
  }

  async member(number: number): Promise<HeldMember | null> {
    const turns = new Turns();
    while (this.#kept.length <= number && this.#keepNext()) if (turns.isOver()) await turns.next();
    const kept = this.#kept[number];
    if (!kept || kept.length === null) return kept?.member ?? null;
    return { ...kept.member, bytes: this.#scratch.read(kept.at, kept.length) };
  }

  close(): void {
    this.#members.return(null);
    this.#scratch.close();
  }

  #keepNext(): boolean {
    let next: IteratorResult<HeldMember>;
    try {
      next = this.#members.next();
    } catch {
      // A fault in the archive ends it here. Listing the archive reports the fault.
      return false;
    }
    if (next.done) return false;
    const { bytes } = next.value;
    const at = this.#scratch.size;
    if (bytes) this.#scratch.append(bytes);
    this.#kept.push({ member: { ...next.value, bytes: null }, at, length: bytes?.length ?? null });
    return true;
  }
}
