// Small sounds, animations and materials for the tests and the benchmarks.

interface WavOptions {
  rate?: number;
  bits?: number;
  /** 1 for PCM and 3 for floating point. */
  tag?: number;
  extensible?: boolean;
  /** Whole chunks to put before the samples. */
  before?: Uint8Array;
}

/** A RIFF chunk, with the pad byte that an odd size asks for. */
export function riffChunk(id: string, body: Uint8Array): Buffer {
  const header = Buffer.from(`${id}\0\0\0\0`, "latin1");
  header.writeUInt32LE(body.length, 4);
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)]);
}

/** A WAV file of `length` samples. Each function gives one channel from -1 to 1, by the time in seconds. */
export function wavOf(length: number, channels: ((time: number) => number)[], options: WavOptions = {}): Buffer {
  const { rate = 44_100, bits = 16, tag = 1, extensible = false, before = new Uint8Array() } = options;
  const [width, top] = [bits / 8, 2 ** (bits - 1)];
  const data = Buffer.alloc(length * channels.length * width);
  for (let [index, at] = [0, 0]; index < length; index++) {
    for (const channel of channels) {
      const value = channel(index / rate);
      const whole = Math.max(-top, Math.min(top - 1, Math.round(value * top)));
      if (tag === 3) at = bits === 32 ? data.writeFloatLE(value, at) : data.writeDoubleLE(value, at);
      else at = bits === 8 ? data.writeUInt8(whole + 128, at) : data.writeIntLE(whole, at, width);
    }
  }
  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(extensible ? 0xfffe : tag);
  format.writeUInt16LE(channels.length, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt32LE(rate * channels.length * width, 8);
  format.writeUInt16LE(channels.length * width, 12);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(tag, 24);
  return riffChunk(
    "RIFF",
    Buffer.concat([Buffer.from("WAVE"), riffChunk("fmt ", format), before, riffChunk("data", data)]),
  );
}

export function tone(hertz: number, level = 0.5): (time: number) => number {
  return (time) => level * Math.sin(2 * Math.PI * hertz * time);
}

/**
 * A BVH file of a chain of joints, each the child of the one before. A frame has the root's position, and then the
 * degrees about X, Z and Y of each joint. Numbers that a frame leaves out are 0.
 */
export function bvhOf(names: string[], frames: number[][], frameTime = 0.1): Buffer {
  const rotations = "Xrotation Zrotation Yrotation";
  const lines = [
    "HIERARCHY",
    ...names.flatMap((name, index) => [
      ...[`${index === 0 ? "ROOT" : "JOINT"} ${name}`, "{", "OFFSET 0 4 0"],
      index === 0 ? `CHANNELS 6 Xposition Yposition Zposition ${rotations}` : `CHANNELS 3 ${rotations}`,
    ]),
    ...["End Site", "{", "OFFSET 0 4 0", "}", ...names.map(() => "}")],
    ...["MOTION", `Frames: ${frames.length}`, `Frame Time: ${frameTime}`],
    ...frames.map((frame) => Array.from({ length: 3 + 3 * names.length }, (_, at) => frame[at] ?? 0).join(" ")),
  ];
  return Buffer.from(`${lines.join("\n")}\n`);
}

/** A `.gltf` file of materials. Texture n is image n, which is embedded, or else the URI that is given for it. */
export function materialsOf(materials: object[], images: (Uint8Array | string)[] = [], more: object = {}): Buffer {
  const uriOf = (image: Uint8Array | string): string =>
    typeof image === "string" ? image : `data:image/png;base64,${Buffer.from(image).toString("base64")}`;
  const lists = {
    images: images.map((image) => ({ uri: uriOf(image) })),
    textures: images.map((_, source) => ({ source })),
  };
  return Buffer.from(JSON.stringify({ asset: { version: "2.0" }, materials, ...lists, ...more }));
}
