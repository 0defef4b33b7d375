import { checkLimit, type FileFacts, GridlensError, LIMITS, type Volume, type VolumeFile } from "@gridlens/core";
import { refuseSecretFile } from "@gridlens/core/internal";

/** A file is the number by which its volume knows it. */
type Folder = Map<string, Folder | number>;

/** Stands for a symbolic link, a device or a pipe. */
export const OTHER = -1;

/** The names along a path, with either slash. `..` stops at the top, so that no path leads out. */
function namesOf(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  // Whoever walks the tree recurses, and a name may hold thousands of slashes.
  if (names.length > LIMITS.depth) names.push(names.splice(LIMITS.depth - 1).join("_"));
  return names;
}

/** The folders that a flat list of paths implies. */
export class Tree {
  readonly #top: Folder = new Map();
  #count = 0;
  #repeats = 0;

  addFolder(path: string): void {
    this.#folderAt(namesOf(path));
  }

  /** As in unpacking, the last file of a name gets it. The one before it is kept as `name (earlier 1).ext`. */
  addFile(path: string, file: number): void {
    const names = namesOf(path);
    const name = names.pop() ?? "unnamed";
    const folder = this.#folderAt(names);
    const held = folder.get(name);
    checkLimit("entries", ++this.#count, "files");
    if (held instanceof Map) this.#setAside(folder, name, file);
    else {
      if (held !== undefined) this.#setAside(folder, name, held);
      folder.set(name, file);
    }
  }

  find(path: string): Folder | number | undefined {
    let node: Folder | number | undefined = this.#top;
    for (const name of namesOf(path)) node = node instanceof Map ? node.get(name) : undefined;
    return node;
  }

  #folderAt(names: string[]): Folder {
    let folder = this.#top;
    for (const name of names) {
      let child = folder.get(name);
      if (!(child instanceof Map)) {
        checkLimit("entries", ++this.#count, "files");
        if (child !== undefined) this.#setAside(folder, name, child);
        child = new Map();
        folder.set(name, child);
      }
      folder = child;
    }
    return folder;
  }

  #setAside(folder: Folder, name: string, file: number): void {
    let free: string;
    do free = name.replace(/(?:\.[^.]*)?$/, ` (earlier ${++this.#repeats})$&`);
    while (folder.has(free));
    folder.set(free, file);
  }
}

/** What a volume knows of the files in its tree. */
export interface TreeFiles {
  facts(file: number): Omit<FileFacts, "kind">;
  open(file: number, path: string): Pick<VolumeFile, "read" | "close">;
}

/** A tree as a volume. The paths below `top` start with `prefix`, which ends in their separator unless it is empty. */
export function treeVolume(tree: Tree, files: TreeFiles, top: string, prefix: string): Volume {
  const separator = prefix.at(-1) ?? "/";
  const find = (path: string): ReturnType<Tree["find"]> => {
    if (path === top) return tree.find("");
    return path.startsWith(prefix) ? tree.find(path.slice(prefix.length)) : undefined;
  };
  const kindOf = (node: Folder | number): FileFacts["kind"] =>
    node instanceof Map ? "folder" : node === OTHER ? "other" : "file";
  const refusal = (path: string, node: ReturnType<Tree["find"]>, needed: string): GridlensError => {
    if (node === undefined) return new GridlensError("not-found", "no such file or folder", { path });
    const what = node === OTHER ? "link or a device" : kindOf(node);
    return new GridlensError("wrong-format", `this is a ${what}, and a ${needed} is needed`, { path });
  };
  return {
    join: (folder, name) =>
      (folder === top ? prefix : folder.endsWith(separator) ? folder : folder + separator) +
      name.replaceAll("/", separator),
    parentOf(path) {
      const end = path.lastIndexOf(separator, path.length - 2);
      return path === top || end < prefix.length ? top : path.slice(0, end);
    },
    nameOf: (path) => path.slice(path.lastIndexOf(separator, path.length - 2) + 1).replace(separator, ""),
    list(path) {
      const node = find(path);
      if (!(node instanceof Map)) throw refusal(path, node, "folder");
      return Array.from(node, ([name, child]) => ({ name, kind: kindOf(child) }));
    },
    stat(path) {
      const node = find(path);
      if (node === undefined) return null;
      if (node instanceof Map || node === OTHER) return { kind: kindOf(node), size: 0, modified: 0 };
      const { size, modified } = files.facts(node);
      return { kind: "file", size, modified };
    },
    open(path) {
      refuseSecretFile(path);
      const node = find(path);
      if (typeof node !== "number" || node === OTHER) throw refusal(path, node, "file");
      const { size, modified } = files.facts(node);
      const { read, close } = files.open(node, path);
      return { path, size, modified, read, close };
    },
  };
}
