// Builds and alters codestreams for fixtures and tests. Nothing that gridlens ships can write a comment.

/** A marker segment: its code, its length, then `body`. */
export function segment(marker: number, body: Uint8Array | number[]): Buffer {
  const head = Buffer.alloc(4);
  head.writeUInt16BE(marker, 0);
  head.writeUInt16BE(body.length + 2, 2);
  return Buffer.concat([head, Buffer.from(body)]);
}

/** A COM segment. */
export function comment(text: string, rcom = 1): Buffer {
  return segment(0xff64, Buffer.concat([Buffer.from([rcom >> 8, rcom & 255]), Buffer.from(text, "latin1")]));
}

/** The segments of a raw codestream's main header, and the offset of its first SOT. */
export function mainHeader(codestream: Buffer): { segments: Buffer[]; sot: number } {
  const segments: Buffer[] = [];
  let at = 2;
  while (codestream.readUInt16BE(at) !== 0xff90) {
    const end = at + 2 + codestream.readUInt16BE(at + 2);
    segments.push(codestream.subarray(at, end));
    at = end;
  }
  return { segments, sot: at };
}

/** A copy of a raw codestream with these comments in place of those of its main header. */
export function withComments(codestream: Buffer, ...comments: (string | Buffer)[]): Buffer {
  const { segments, sot } = mainHeader(codestream);
  const kept = segments.filter((each) => each.readUInt16BE(0) !== 0xff64);
  const added = comments.map((each) => (typeof each === "string" ? comment(each) : each));
  return Buffer.concat([codestream.subarray(0, 2), ...kept, ...added, codestream.subarray(sot)]);
}
