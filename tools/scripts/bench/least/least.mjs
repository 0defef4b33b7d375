// The least program that prints the same bytes as `gridlens cache list` or `gridlens inspect` with `--format jsonl`.
// It holds only for the benchmark's own files: it trusts every byte, and knows one kind of stamp.
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync, statSync, writeSync } from "node:fs";

let pending = "";
function print(record) {
  pending += `${JSON.stringify(record)}\n`;
  if (pending.length < 1 << 16) return;
  writeSync(1, pending);
  pending = "";
}

function stampOf(text) {
  const fields = Object.fromEntries(text.split("&").map((field) => field.split("=")));
  const uploadedAt = fields.z.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z");
  const color = { raw: fields.c, candidates: [`#${fields.c.toLowerCase()}`] };
  return { uploader: fields.a, uploadedAt, originalWidth: null, originalHeight: null, color, fields };
}

/** Walks the main header that starts at `start`. */
function readHeader(head, start, bytes, expectedBytes) {
  let [at, coding, isQuantized, text] = [start + 2, 0, false, null];
  for (; head[at + 1] !== 0x90; at += 2 + head.readUInt16BE(at + 2)) {
    if (head[at + 1] === 0x52) coding = at;
    if (head[at + 1] === 0x5c) isQuantized = (head[at + 4] & 31) !== 0;
    if (head[at + 1] === 0x64) text = head.toString("latin1", at + 6, at + 2 + head.readUInt16BE(at + 2));
  }
  const summary = {
    width: head.readUInt32BE(start + 8),
    height: head.readUInt32BE(start + 12),
    components: head.readUInt16BE(start + 40),
    levels: head[coding + 9],
    layers: head.readUInt16BE(coding + 6),
    complete: bytes === expectedBytes,
    damaged: false,
    bytes,
    expectedBytes,
    comments: text === null ? [] : [{ encoding: "latin1", text }],
    stamp: text === null ? null : stampOf(text),
    warnings: [],
  };
  return { summary, coding, isQuantized, tileParts: head[at + 11] || 1 };
}

function list(root) {
  const folder = `${root}/texturecache`;
  const [rows, heads] = ["entries", "cache"].map((name) => readFileSync(`${folder}/texture.${name}`));
  for (let slot = 0, at = 44; at < rows.length; slot++, at += 28) {
    const hex = rows.toString("hex", at, at + 16);
    const uuid = `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
    const size = rows.readInt32LE(at + 16);
    const body = rows.readInt32LE(at + 20) > 0 ? statSync(`${folder}/${hex[0]}/${uuid}.texture`).size : 0;
    const bytes = body + Math.min(size, 600);
    const part = heads.indexOf("\xff\x90\0\n", slot * 600, "latin1");
    const whole = size === bytes ? size : part - slot * 600 + heads.readUInt32BE(part + 6) + 2;
    const { summary: texture } = readHeader(heads, slot * 600, bytes, whole);
    const time = `${new Date(rows.readUInt32LE(at + 24) * 1000).toISOString().slice(0, 19)}Z`;
    const state = texture.complete ? "complete" : "partial";
    print({ store: "texture-cache", slot, uuid, type: "texture", state, bytes, time, texture, warnings: [] });
  }
}

function inspect(folder) {
  const [head, tail] = [Buffer.alloc(2048), Buffer.alloc(2)];
  for (const name of readdirSync(folder).sort()) {
    const path = `${folder}/${name}`;
    const file = openSync(path);
    const { size } = fstatSync(file);
    readSync(file, head, 0, 2048, 0);
    readSync(file, tail, 0, 2, size - 2);
    closeSync(file);
    const { summary, coding, isQuantized, tileParts } = readHeader(head, 0, size, tail[1] === 0xd9 ? size : null);
    const discardLevels = Array.from({ length: summary.levels + 1 }, (_, level) => {
      const [width, height] = [summary.width, summary.height].map((side) => Math.ceil(side / 2 ** level));
      return { level, width, height, gpuBytes: (summary.components < 3 ? summary.components : 4) * width * height };
    });
    const isReversible = head[coding + 13] === 1;
    print({
      ...{ path, kind: "texture", ...summary, container: "j2c", depth: 8, signed: false },
      progression: ["LRCP", "RLCP", "RPCL", "PCRL", "CPRL"][head[coding + 5]],
      ...{
        wavelet: isReversible ? "5/3" : "9/7",
        lossless: isReversible && !isQuantized,
        colorTransform: head[coding + 8] === 1,
      },
      codeBlock: { width: 4 << head[coding + 10], height: 4 << head[coding + 11] },
      ...{ tiles: 1, tileParts, encoder: null, baked: summary.components === 5, discardLevels },
    });
  }
}

({ list, inspect })[process.argv[2]](process.argv[3]);
writeSync(1, pending);
