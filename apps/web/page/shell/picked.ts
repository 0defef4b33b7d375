// Files and folders as the browser hands them over. Nothing here reads any of them.
import { isSecretFile } from "@gridlens/core/internal";

/** A file that was dropped or chosen. Its path starts with the name of the folder that was dropped, if one was. */
export interface PickedFile {
  path: string;
  file: File;
}

/** The endings of COLLADA and glTF files. */
export const MODEL_NAME: RegExp = /\.(?:dae|glb|gltf)$/i;

/** A file that may hold a password is replaced by an empty one, so that it is counted but can never be read or sent. */
export function picked(path: string, file: File): PickedFile {
  return { path, file: isSecretFile(path) ? new File([], file.name) : file };
}

/** The files of an `<input type="file">`, with or without `webkitdirectory`. It is left empty, to take the same again. */
export function takeFiles(input: HTMLInputElement): PickedFile[] {
  const files = Array.from(input.files ?? [], (file) => picked(file.webkitRelativePath || file.name, file));
  input.value = "";
  return files;
}

/** The order of a file manager, in which 2 comes before 10. */
export function byPath(a: PickedFile, b: PickedFile): number {
  return a.path.localeCompare(b.path, undefined, { numeric: true });
}
