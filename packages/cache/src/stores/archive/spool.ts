import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atPath } from "@gridlens/files";
import type { Member } from "./tar.ts";

/** Gives the members of an archive by number. Gzip cannot seek, so those that were passed wait in a temporary file. */
export class Spool {
  readonly #members: AsyncGenerator<Member>;
  readonly #kept: { member: Member; at: number; length: number | null }[] = [];
  readonly #path = join(tmpdir(), `gridlens-${randomUUID()}.tmp`);
  readonly #fd = atPath(this.#path, () => openSync(this.#path, "wx+", 0o600));
  #end = 0;

  constructor(members: AsyncGenerator<Member>) {
    this.#members = members;
    // The file lives on without a name until it is closed, so that not even a killed process leaves it behind.
    rmSync(this.#path);
  }

  async member(number: number): Promise<Member | null> {
    while (this.#kept.length <= number) {
      // A fault in the archive ends it here. Listing the archive reports the fault.
      const { value: member } = await this.#members.next().catch(() => ({ value: undefined }));
      if (!member) break;
      const { bytes } = member;
      if (bytes) atPath(this.#path, () => writeFileSync(this.#fd, bytes));
      this.#kept.push({ member: { ...member, bytes: null }, at: this.#end, length: bytes?.length ?? null });
      this.#end += bytes?.length ?? 0;
    }
    const kept = this.#kept[number];
    if (!kept || kept.length === null) return kept?.member ?? null;
    const bytes = Buffer.allocUnsafeSlow(kept.length);
    readSync(this.#fd, bytes, 0, kept.length, kept.at);
    return { ...kept.member, bytes };
  }

  async close(): Promise<void> {
    await this.#members.return(null).catch(() => {});
    closeSync(this.#fd);
  }
}
