import { describe, expect, it } from "vitest";
import { parseGltf, toDocument } from "../dist/gltf/internal.js";

const encode = (json) => new TextEncoder().encode(JSON.stringify({ asset: { version: "2.0" }, ...json }));
const parse = (json, read = () => null) => parseGltf(encode(json), read);

function glb(json, binary) {
  const text = encode(json);
  const bytes = Buffer.concat([Buffer.from("glTF\x02\0\0\0........JSON"), text, Buffer.from("....BIN\0"), binary]);
  bytes.writeUInt32LE(bytes.length, 8);
  bytes.writeUInt32LE(text.length, 12);
  bytes.writeUInt32LE(binary.length, 20 + text.length);
  return bytes;
}

const floats = {
  buffers: [{ byteLength: 8 }],
  bufferViews: [{ buffer: 0, byteLength: 8 }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 2, type: "SCALAR" }],
};

describe("a glTF file", () => {
  it("asks only for relative paths, and for each once", () => {
    const asked = [];
    const uris = ["a%20b.png", "./x/../a b.png", "maps\\100%.png", "../up.png"];
    const far = ["https://example.invalid/a.png", "/a.png", "C:\\a.png", "\\\\share\\a.png", "%2Fa.png"];
    const { images } = parse({ images: [...uris, ...far].map((uri) => ({ uri })) }, (path) => {
      asked.push(path);
      return null;
    });
    expect(asked).toEqual(["a b.png", "maps/100%.png", "../up.png"]);
    expect(images.map(({ location }) => location)).toEqual([...uris.map(() => "file"), ...far.map(() => "elsewhere")]);
  });

  it("becomes a document, in which a missing image has no bytes", async () => {
    const images = [{ uri: "gone.png" }, { uri: "data:image/png;base64,AQID" }];
    const bytes = glb({ ...floats, images }, Buffer.from(Float32Array.of(1, 2).buffer));
    const root = (await toDocument(parseGltf(bytes, () => null))).getRoot();
    expect([...root.listAccessors()[0].getArray()]).toEqual([1, 2]);
    expect(root.listTextures().map((texture) => texture.getImage()?.length ?? null)).toEqual([null, 3]);
  });

  it("names a buffer that is missing or short", async () => {
    const json = { ...floats, buffers: [{ byteLength: 8, uri: "a.bin" }] };
    await expect(toDocument(parse(json))).rejects.toThrow("a.bin, was not found");
    expect(() => parse(json, () => new Uint8Array(7))).toThrow("a.bin has 7 bytes");
    expect(() => parseGltf(glb(floats, Buffer.alloc(8)).subarray(0, -1), () => null)).toThrow("cut short");
  });

  it.each([
    [{ nodes: [{ name: "a", children: [1] }, { children: [0] }] }, 'cycle: the node "a" is inside itself'],
    [{ nodes: [{ children: [2] }, { children: [2] }, {}] }, "node 2 has two parents"],
    [{ nodes: [{ mesh: 3 }] }, "node 0 refers to mesh 3, which is not in the file"],
    [{ nodes: [{ matrix: [1] }] }, "should be 16 numbers"],
    [{ nodes: Array.from({ length: 300 }, (_, i) => ({ children: i < 299 ? [i + 1] : [] })) }, "levels of nodes"],
    [{ materials: [{ normalTexture: { index: 0 } }] }, "material 0 refers to texture 0"],
    [{ ...floats, accessors: [{ ...floats.accessors[0], count: 3 }] }, "accessor 0 runs past"],
    [{ accessors: [{ componentType: 5126, count: 1e9, type: "VEC3" }] }, "the limit is"],
    [{ asset: { version: "1.0" } }, "not glTF 2"],
  ])("is refused with its fault named (%#)", (json, message) => {
    expect(() => parse(json)).toThrow(message);
  });
});
