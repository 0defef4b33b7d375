import type { FileWriter } from "./host.ts";

/** A file of a zip. */
export interface ZipMember {
  name: string;
  input: Uint8Array | Blob;
}

/** Writes a zip and commits it. It is not compressed, since textures, sounds and meshes already are. */
export async function writeZip(members: AsyncIterable<ZipMember>, file: FileWriter): Promise<void> {
  const { makeZip } = await import("client-zip");
  const reader = makeZip(members).getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) await file.write(part.value);
  } catch (error) {
    // This ends the members, and so closes the files that they read.
    await reader.cancel(error).catch(() => {});
    throw error;
  }
  await file.commit();
}
