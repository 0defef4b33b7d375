// Rewrites codestreams into forms that OpenJPEG reads but does not write. The pictures stay the same.
import { mainHeader, segment } from "./codestream.ts";

const [SOP, EPH, SOD, EOC] = ["ff91", "ff92", "ff93", "ffd9"].map((code) => Buffer.from(code, "hex")) as [
  Buffer,
  Buffer,
  Buffer,
  Buffer,
];
const SOT_LENGTH = 12;

/** A tile-part whose header has no segments. */
interface TilePart {
  sot: Buffer;
  packets: Buffer;
}

function tileParts(codestream: Buffer): TilePart[] {
  const parts: TilePart[] = [];
  for (let at = mainHeader(codestream).sot; at < codestream.length - EOC.length; ) {
    const end = at + codestream.readUInt32BE(at + 6);
    parts.push({
      sot: codestream.subarray(at, at + SOT_LENGTH),
      packets: codestream.subarray(at + SOT_LENGTH + 2, end),
    });
    at = end;
  }
  return parts;
}

function joinTilePart({ sot, packets }: TilePart, segments: Buffer[]): Buffer {
  const part = Buffer.concat([sot, ...segments, SOD, packets]);
  part.writeUInt32BE(part.length, 6);
  return part;
}

/** Parts the headers of packets with SOP and EPH from the rest. */
function splitPackets({ sot, packets }: TilePart): TilePart & { headers: Buffer } {
  const [headers, bodies]: [Buffer[], Buffer[]] = [[], []];
  for (let at = 0; at >= 0 && at < packets.length; ) {
    const body = packets.indexOf(EPH, at + 6) + 2;
    const next = packets.indexOf(SOP, body);
    headers.push(packets.subarray(at + 6, body));
    bodies.push(packets.subarray(at, at + 6), packets.subarray(body, next < 0 ? undefined : next));
    at = next;
  }
  return { sot, headers: Buffer.concat(headers), packets: Buffer.concat(bodies) };
}

/** Two segments that share `data`, so that a reader has to join them. */
function packedSegments(marker: number, firstIndex: number, data: Buffer): Buffer[] {
  const halves = [data.subarray(0, data.length - 1), data.subarray(-1)];
  return halves.map((half, i) => segment(marker, [firstIndex + i, ...half]));
}

/** Moves the packet headers of a codestream with SOP and EPH into its main header or its tile-part headers. */
export function withPackedHeaders(codestream: Buffer, kind: "PPM" | "PPT"): Buffer {
  const head = codestream.subarray(0, mainHeader(codestream).sot);
  const parts = tileParts(codestream).map(splitPackets);
  if (kind === "PPT") {
    const own = parts.map((part) =>
      joinTilePart(part, packedSegments(0xff61, 2 * part.sot.readUInt8(10), part.headers)),
    );
    return Buffer.concat([head, ...own, EOC]);
  }
  const counted = parts.flatMap(({ headers }) => [Buffer.from([0, 0, headers.length >> 8, headers.length]), headers]);
  const bare = parts.map((part) => joinTilePart(part, []));
  return Buffer.concat([head, ...packedSegments(0xff60, 0, Buffer.concat(counted)), ...bare, EOC]);
}

/** Gives each of three components its COC and QCC in the only tile-part, and makes COD and QCD wrong for all of them. */
export function withStylesInTile(original: Buffer): Buffer {
  const codestream = Buffer.from(original);
  const { segments, sot } = mainHeader(codestream);
  const [cod, qcd] = [0x52, 0x5c].map((code) => segments.find((each) => each[1] === code));
  if (!cod || !qcd) throw new Error("the codestream lacks COD or QCD");
  const styles = [0, 1, 2].flatMap((component) => [
    segment(0xff53, [component, 0, ...cod.subarray(9)]),
    segment(0xff5d, [component, ...qcd.subarray(4)]),
  ]);
  cod.fill(0, 10, 12);
  qcd.fill(0x20, 4);
  const parts = tileParts(codestream).map((part) => joinTilePart(part, styles));
  return Buffer.concat([codestream.subarray(0, sot), ...parts, EOC]);
}
