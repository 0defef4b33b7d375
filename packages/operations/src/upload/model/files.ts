// Finds and reads the files of a model: its levels of detail, its physics shape, and the data of a glTF file.
import { GridlensError } from "@gridlens/core";
import { FILE_SUFFIXES } from "@gridlens/model-upload/estimate/internal";
import type { ModelFile, ModelFiles } from "@gridlens/model-upload/internal";
import { splitName } from "../../framework/files.ts";
import type { InputFile } from "../inputs.ts";
import { GLTF_NAME } from "../names.ts";

/** A file of a model, with the files that hold its data, by their paths from its folder. */
interface Member {
  file: InputFile;
  buffers: Map<string, InputFile>;
}

/** High, and then Medium, Low, Lowest and the physics shape, where they have a file. */
export type ModelGroup = [high: Member, ...others: (Member | null)[]];

async function memberOf(file: InputFile): Promise<Member> {
  const member: Member = { file, buffers: new Map() };
  if (!GLTF_NAME.test(file.name)) return member;
  const { parseGltf } = await import("@gridlens/model/gltf/internal");
  try {
    for (const { location, path } of parseGltf(file.read(), () => null).buffers) {
      const neighbor = location === "file" && path ? file.neighbor(path) : null;
      if (path && neighbor) member.buffers.set(path, neighbor);
    }
  } catch (error) {
    // The check itself says what is wrong with the file.
    if (!(error instanceof GridlensError)) throw error;
  }
  return member;
}

/** Groups model files as the viewer does, by the suffixes of their names. Like Windows, it ignores their case. */
export async function groupModels(files: readonly InputFile[]): Promise<ModelGroup[]> {
  const byPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  const taken = new Set<string>();
  const groups: ModelGroup[] = [];
  // A file that belongs to another has the longer name, and so comes after it.
  for (const file of files.toSorted((a, b) => a.name.length - b.name.length)) {
    if (taken.has(file.realPath)) continue;
    const group: ModelGroup = [await memberOf(file)];
    for (const suffix of FILE_SUFFIXES.slice(1)) {
      const [name, path] = [file.name, file.path].map((text) => splitName(text).join(suffix)) as [string, string];
      const other = file.neighbor(name) ?? byPath.get(path.toLowerCase());
      if (other) taken.add(other.realPath);
      group.push(other ? await memberOf(other) : null);
    }
    groups.push(group);
  }
  return groups;
}

/** The files of a model besides High's own. */
export function partsOf(group: ModelGroup): InputFile[] {
  return group.flatMap((member) => (member ? [member.file, ...member.buffers.values()] : [])).slice(1);
}

function readMember({ file, buffers }: Member): ModelFile {
  const references = new Map([...buffers].map(([path, buffer]) => [path, buffer.read()]));
  return { path: file.path, bytes: file.read(), references };
}

export function readGroup([high, ...others]: ModelGroup): ModelFiles {
  return [readMember(high), ...others.map((member) => member && readMember(member))];
}
