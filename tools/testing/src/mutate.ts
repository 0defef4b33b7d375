/** Gives a whole number from 0 up to, but not including, `below`. */
export type Random = (below: number) => number;

/** A repeatable source of numbers (a linear congruential generator, high bits only). */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const EDGE_BYTES = [0x00, 0x01, 0x7f, 0x80, 0xfe, 0xff];
const EDGE_TEXT = [
  "<",
  ">",
  "&",
  '"',
  "\n",
  "-",
  ",",
  "1e999",
  "-1",
  "99999999999",
  "&#0;",
  "<!--",
  "__proto__",
  "[[[[",
];

/** A damaged copy of `bytes`: one to four changes, half of them in the head, where the lengths and counts are. */
export function mutate(bytes: Uint8Array, random: Random): Uint8Array {
  let data = Buffer.from(bytes);
  for (let changes = 1 + random(4); changes > 0 && data.length > 0; changes--) {
    const at = random(random(2) ? data.length : Math.min(data.length, 200));
    const end = Math.min(data.length, at + 1 + random(random(4) ? 4 : 200));
    const splice = (inserted: Uint8Array, resume: number): void => {
      data = Buffer.concat([data.subarray(0, at), inserted, data.subarray(resume)]);
    };
    const kind = random(10);
    if (kind < 3) data[at] = random(256);
    else if (kind < 5) data[at] = data.readUInt8(at) ^ (1 << random(8));
    else if (kind === 5) data.fill(EDGE_BYTES[random(EDGE_BYTES.length)] ?? 0, at, end);
    else if (kind === 6) data = data.subarray(0, random(data.length));
    else if (kind === 7) splice(new Uint8Array(), end);
    else if (kind === 8) splice(data.subarray(at, end), at);
    else splice(Buffer.from(EDGE_TEXT[random(EDGE_TEXT.length)] ?? ""), at);
  }
  return data;
}
