import { compareText, type FolderChild, type Volume } from "@gridlens/core";
import { MANIFEST_NAME, type ManifestFile } from "@gridlens/stores/extraction";
import { hashAndClose } from "@gridlens/stores/internal";
import { type Hashing, sha256Of } from "../hashes.ts";
import { judge, type Verdict } from "./verdict.ts";

/** A name in a manifest is only ever looked up among the folder's own files, so it cannot lead anywhere else. */
export class ExtractionFolder {
  readonly #volume: Volume;
  readonly #path: string;
  readonly #hashing: Hashing;
  /** By the composed form of their names, since macOS may have taken accents apart. */
  readonly #children = new Map<string, FolderChild>();
  readonly #unclaimed = new Set<FolderChild>();

  constructor(volume: Volume, path: string, hashing: Hashing) {
    this.#volume = volume;
    this.#path = path;
    this.#hashing = hashing;
    for (const child of volume.list(path)) {
      if (child.name === MANIFEST_NAME) continue;
      this.#children.set(child.name.normalize(), child);
      this.#unclaimed.add(child);
    }
  }

  async check(line: ManifestFile): Promise<Verdict | null> {
    const child = this.#children.get(line.file.normalize());
    if (!child && /[\\/]|^\.{0,2}$/.test(line.file)) {
      const message = "the manifest names a place outside its folder, which was not opened";
      return { status: "unreadable", message, path: this.#volume.join(this.#path, MANIFEST_NAME) };
    }
    const path = this.#volume.join(this.#path, child?.name ?? line.file);
    if (!child) return { status: "missing", message: "the manifest has it, and the folder does not", path };
    this.#unclaimed.delete(child);
    if (child.kind !== "file") return { status: "changed", message: "a link or a folder stands in its place", path };
    const verdict = judge(line, await hashAndClose(path, this.#volume.open(path), sha256Of(this.#hashing)));
    return verdict && { ...verdict, path };
  }

  /** The files that no line has named, those in folders too. Links are named, and not followed. */
  *extras(): Generator<{ file: string; path: string }> {
    yield* this.#below(this.#path, "", [...this.#unclaimed]);
  }

  *#below(folder: string, route: string, children: FolderChild[]): Generator<{ file: string; path: string }> {
    for (const { name, kind } of children.sort((a, b) => compareText(a.name, b.name))) {
      const path = this.#volume.join(folder, name);
      const inside = kind === "folder" ? this.#childrenOf(path) : [];
      if (inside.length > 0) yield* this.#below(path, `${route}${name}/`, inside);
      else yield { file: route + name, path };
    }
  }

  /** A folder that cannot be listed is extra all the same. */
  #childrenOf(folder: string): FolderChild[] {
    try {
      return this.#volume.list(folder);
    } catch {
      return [];
    }
  }
}
