import { portableHashing } from "@gridlens/evidence/internal";
import type { Entry } from "@gridlens/stores";
import { type ExtractionSink, extractInto, MANIFEST_NAME } from "@gridlens/stores/extraction";
import type { Member, Saving } from "./saving.ts";

async function* membersOf(saving: Saving): AsyncGenerator<Member> {
  const hashing = await portableHashing();
  const [ready, lines] = [[] as Member[], [] as string[]];
  const sink: ExtractionSink = {
    sha256() {
      const hash = hashing("sha256");
      const update = (bytes: Uint8Array): void => {
        saving.job.signal.throwIfAborted();
        hash.update(bytes);
      };
      return { update, digest: () => hash.digest("hex") };
    },
    async save(name, copy) {
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      const content = copy((piece) => pieces.push(piece as Uint8Array<ArrayBuffer>));
      ready.push({ name, input: pieces.length > 1 ? new Blob(pieces) : (pieces[0] ?? new Uint8Array()) });
      return { ...content, written: true };
    },
    addLine: (line) => void lines.push(line),
  };
  async function* counted(): AsyncGenerator<Entry> {
    for await (const entry of saving.entries(true)) {
      const before = lines.length + saving.outcome.failed;
      yield entry;
      if (lines.length + saving.outcome.failed === before) saving.outcome.leftOut++;
    }
  }
  const { cache, filter, onError } = saving;
  for await (const _ of extractInto(cache, sink, { entries: counted(), filter, onError })) yield* ready.splice(0);
  saving.checkAny(lines.length - 1, "any bytes");
  yield { name: MANIFEST_NAME, input: new Blob(lines) };
}

/** A zip of what an extraction writes into a folder: each entry's exact bytes, and the manifest. */
export function saveBytes(saving: Saving): Promise<void> {
  return saving.writeZip(membersOf(saving));
}
