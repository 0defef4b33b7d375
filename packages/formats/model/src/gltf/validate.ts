// glTF-Transform takes a file on trust. These checks come first, so that a bad file gets a clear error.
import type { GLTF } from "@gltf-transform/core";
import { checkLimit, GridlensError } from "@gridlens/core";

const PARTS = {
  accessors: "accessor",
  buffers: "buffer",
  bufferViews: "buffer view",
  images: "image",
  materials: "material",
  meshes: "mesh",
  nodes: "node",
  samplers: "sampler",
  scenes: "scene",
  skins: "skin",
  textures: "texture",
} as const;
type List = keyof typeof PARTS;

const COMPONENT_BYTES = new Map([5120, 5121, 5122, 5123, 5125, 5126].map((type, i) => [type, 1 << (i >> 1)]));
const COMPONENTS = new Map(Object.entries({ SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 }));

function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new GridlensError("malformed", message);
}

const isObject = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function listOf<Item>(value: Item[] | undefined, what: string): Item[] {
  demand(value === undefined || Array.isArray(value), `${what} should be a list`);
  return value ?? [];
}

function checkNumbers(value: unknown, length: number, what: string): void {
  const fits = Array.isArray(value) && value.length === length && value.every(Number.isFinite);
  demand(value === undefined || fits, `${what} should be ${length} numbers`);
}

function checkReference(json: GLTF.IGLTF, owner: string, list: List, index: unknown): void {
  const exists = isCount(index) && index < (json[list]?.length ?? 0);
  const number = typeof index === "number" ? ` ${index}` : "";
  demand(exists, `${owner} refers to ${PARTS[list]}${number}, which is not in the file`);
}

function checkOptional(json: GLTF.IGLTF, owner: string, list: List, index: unknown): void {
  if (index !== undefined) checkReference(json, owner, list, index);
}

function checkLists(json: GLTF.IGLTF): void {
  let parts = 0;
  for (const list of Object.keys(PARTS) as List[]) {
    const items = listOf<{ name?: unknown; uri?: unknown }>(json[list], `its ${list}`);
    parts += items.length;
    checkLimit("modelParts", parts, "parts");
    for (const [index, item] of items.entries()) {
      const isSound = isObject(item) && typeof (item.name ?? "") === "string" && typeof (item.uri ?? "") === "string";
      demand(isSound, `${PARTS[list]} ${index} is damaged`);
    }
  }
  for (const names of [json.extensionsUsed, json.extensionsRequired]) {
    demand(
      listOf(names, "its extensions").every((name) => typeof name === "string"),
      "its extensions should be names",
    );
  }
}

function checkData(json: GLTF.IGLTF): void {
  for (const [index, { byteLength }] of (json.buffers ?? []).entries()) {
    demand(isCount(byteLength), `buffer ${index} has no length`);
  }
  for (const [index, view] of (json.bufferViews ?? []).entries()) {
    const { buffer, byteOffset = 0, byteLength, byteStride = 0 } = view;
    checkReference(json, `buffer view ${index}`, "buffers", buffer);
    demand([byteOffset, byteLength, byteStride].every(isCount), `buffer view ${index} is damaged`);
    const fits = byteOffset + byteLength <= (json.buffers?.[buffer]?.byteLength ?? 0);
    demand(fits, `buffer view ${index} runs past the end of its buffer`);
  }
  let numbers = 0;
  for (const [index, accessor] of (json.accessors ?? []).entries()) {
    const owner = `accessor ${index}`;
    const checkSpan = (span: Partial<GLTF.IAccessor>, count: number, components: number): void => {
      const { bufferView, byteOffset = 0, componentType = 0 } = span;
      const size = components * (COMPONENT_BYTES.get(componentType) ?? 0);
      demand(size > 0 && isCount(count) && isCount(byteOffset), `${owner} is damaged`);
      numbers += count * components;
      if (bufferView === undefined && span === accessor) return;
      checkReference(json, owner, "bufferViews", bufferView);
      const { byteLength = 0, byteStride = 0 } = json.bufferViews?.[bufferView ?? -1] ?? {};
      const end = byteOffset + (count - 1) * (byteStride || size) + size;
      demand(end <= byteLength, `${owner} runs past the end of its data`);
    };
    const { sparse, count, componentType } = accessor;
    const components = COMPONENTS.get(accessor.type) ?? 0;
    checkSpan(accessor, count, components);
    if (sparse) {
      checkSpan({ byteOffset: accessor.byteOffset, ...sparse.indices }, sparse.count, 1);
      checkSpan({ byteOffset: accessor.byteOffset, ...sparse.values, componentType }, sparse.count, components);
    }
    checkLimit("modelNumbers", numbers, "numbers");
  }
}

function checkMaterials(json: GLTF.IGLTF): void {
  for (const [index, image] of (json.images ?? []).entries()) {
    checkOptional(json, `image ${index}`, "bufferViews", image.bufferView);
  }
  for (const [index, texture] of (json.textures ?? []).entries()) {
    checkOptional(json, `texture ${index}`, "images", texture.source);
    checkOptional(json, `texture ${index}`, "samplers", texture.sampler);
  }
  for (const [index, material] of (json.materials ?? []).entries()) {
    const { pbrMetallicRoughness: pbr, normalTexture, occlusionTexture, emissiveTexture } = material;
    const maps = [
      pbr?.baseColorTexture,
      pbr?.metallicRoughnessTexture,
      normalTexture,
      occlusionTexture,
      emissiveTexture,
    ];
    for (const map of maps) if (map !== undefined) checkReference(json, `material ${index}`, "textures", map?.index);
    checkNumbers(pbr?.baseColorFactor, 4, `the base colour of material ${index}`);
    checkNumbers(material.emissiveFactor, 3, `the emissive colour of material ${index}`);
  }
}

function checkMeshes(json: GLTF.IGLTF): void {
  let primitives = 0;
  for (const [index, mesh] of (json.meshes ?? []).entries()) {
    const owner = `mesh ${index}`;
    for (const primitive of listOf(mesh.primitives, `the primitives of ${owner}`)) {
      checkLimit("modelParts", ++primitives, "primitives");
      demand(isObject(primitive) && isObject(primitive.attributes), `${owner} has a damaged primitive`);
      for (const accessor of Object.values(primitive.attributes)) checkReference(json, owner, "accessors", accessor);
      checkOptional(json, owner, "accessors", primitive.indices);
      checkOptional(json, owner, "materials", primitive.material);
    }
  }
  for (const [index, skin] of (json.skins ?? []).entries()) {
    const owner = `skin ${index}`;
    for (const joint of listOf(skin.joints, `the joints of ${owner}`)) checkReference(json, owner, "nodes", joint);
    checkOptional(json, owner, "accessors", skin.inverseBindMatrices);
    checkOptional(json, owner, "nodes", skin.skeleton);
  }
}

function checkNodes(json: GLTF.IGLTF): void {
  const nodes = json.nodes ?? [];
  const nameOf = (index: number): string => (nodes[index]?.name ? `the node "${nodes[index].name}"` : `node ${index}`);
  const parents = new Map<number, number>();
  for (const [index, node] of nodes.entries()) {
    const owner = nameOf(index);
    checkOptional(json, owner, "meshes", node.mesh);
    checkOptional(json, owner, "skins", node.skin);
    checkNumbers(node.matrix, 16, `the matrix of ${owner}`);
    checkNumbers(node.translation, 3, `the position of ${owner}`);
    checkNumbers(node.rotation, 4, `the rotation of ${owner}`);
    checkNumbers(node.scale, 3, `the scale of ${owner}`);
    for (const child of listOf(node.children, `the children of ${owner}`)) {
      checkReference(json, owner, "nodes", child);
      demand(!parents.has(child), `${nameOf(child)} has two parents, so the nodes form a cycle or a shared branch`);
      parents.set(child, index);
    }
  }
  for (const index of nodes.keys()) {
    const above = new Set<number>();
    for (let at: number | undefined = index; at !== undefined; at = parents.get(at)) {
      if (above.has(at)) throw new GridlensError("malformed", `its nodes form a cycle: ${nameOf(at)} is inside itself`);
      checkLimit("modelDepth", above.add(at).size, "levels of nodes");
    }
  }
  for (const [index, scene] of (json.scenes ?? []).entries()) {
    const owner = `scene ${index}`;
    for (const node of listOf(scene.nodes, `the nodes of ${owner}`)) checkReference(json, owner, "nodes", node);
  }
  if (json.scenes?.length) checkOptional(json, "the file", "scenes", json.scene);
}

/** Checks all that gridlens reads of a glTF file's JSON. Animations, cameras and morph targets are never read. */
export function validate(value: unknown): GLTF.IGLTF {
  const json = value as GLTF.IGLTF;
  if (!isObject(json.asset)) throw new GridlensError("wrong-format", "this is JSON, but not a glTF file");
  const { version } = json.asset;
  if (typeof version !== "string" || !version.startsWith("2.")) {
    throw new GridlensError("unsupported", "it is not glTF 2, which is the only version that a viewer reads");
  }
  for (const check of [checkLists, checkData, checkMaterials, checkMeshes, checkNodes]) check(json);
  return json;
}
