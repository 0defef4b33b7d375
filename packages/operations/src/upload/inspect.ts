// What `inspect` says of a loose file that is meant for upload, and is not an asset of the grid as it stands.
import { countOf, decodeLatin1, isContentFault } from "@gridlens/core";
import type { Entry } from "@gridlens/stores";
import { recognizeUpload, storeTypeOf, type UploadSource } from "@gridlens/stores/internal";

export interface UploadSourceRecord extends Omit<UploadSource, "kind"> {
  path: string;
  kind: UploadSource["kind"] | "material";
  /** Always `true`: `upload check` takes this file. */
  forUpload: true;
  bytes: number;
  /** Of a BVH file, the seconds that a viewer will play, and what the file holds. */
  duration?: number;
  frames?: number;
  jointCount?: number;
  warnings: string[];
}

const HEAD_BYTES = 2048;

async function bvhFacts(entry: Entry): Promise<Partial<UploadSourceRecord>> {
  const { durationOf, readBvh } = await import("@gridlens/animation/internal");
  try {
    const { bvh, layoutFault } = readBvh(entry.read());
    const [duration, jointCount] = [Number(durationOf(bvh).toFixed(4)), bvh.joints.length];
    const description = `a BVH animation of ${duration} s, with ${countOf(bvh.frames, "frame")} and ${countOf(jointCount, "joint")}`;
    return {
      description,
      duration,
      frames: bvh.frames,
      jointCount,
      warnings: layoutFault ? [layoutFault.message] : [],
    };
  } catch (error) {
    if (isContentFault(error)) return { warnings: [error.message] };
    throw error;
  }
}

/** It gives `null` for every other entry. */
export async function inspectUploadSource(entry: Entry): Promise<UploadSourceRecord | null> {
  const { path, record } = entry;
  if (!storeTypeOf(record.store).isLoose || !["text", "unknown"].includes(record.type) || record.bytes === 0)
    return null;
  const source = recognizeUpload(path, entry.read(HEAD_BYTES));
  if (!source) return null;
  const found: UploadSourceRecord = { path, ...source, forUpload: true, bytes: record.bytes, warnings: [] };
  if (source.format === "bvh") return { ...found, ...(await bvhFacts(entry)) };
  if (!source.format.startsWith("gl")) return found;
  const text = decodeLatin1(entry.read());
  const hasOnlyMaterials = /"materials"\s*:/.test(text) && !/"meshes"\s*:\s*\[\s*\{/.test(text);
  return hasOnlyMaterials ? { ...found, kind: "material", description: `${source.description} of materials` } : found;
}
