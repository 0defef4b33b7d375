import { createHash } from "node:crypto";
import { dirname, join, resolve } from "node:path";
import { GridlensError } from "@gridlens/core";
import { disk, OutputFile, withInputFile } from "@gridlens/files";
import { lockFolder } from "@gridlens/files/internal";
import type { Cache } from "@gridlens/stores";
import {
  type ExtractedFile,
  type ExtractionOptions,
  type ExtractionSink,
  extractInto,
  type Hasher,
  MANIFEST_NAME,
} from "@gridlens/stores/extraction";
import { manifestLines } from "@gridlens/stores/internal";

export type { ExtractedFile };

export interface ExtractOptions extends Omit<ExtractionOptions, "entries"> {
  /** The folder to write to. It must lie outside the source. */
  out: string;
  /** Replaces files that exist with other content. Those with the same content are always left alone. */
  force?: boolean;
}

const MANIFEST_BUFFER = 1 << 16;
const CHUNK_BYTES = 4 << 20;
/** What makes two extractions the same. The spelling of the source's path does not, and nor does the release. */
const SUBSTANCE = ["format", "indexFiles", "filter", "carve", "file", "bytes", "sha256"];

function sha256(): Hasher {
  const hash = createHash("sha256");
  return { update: (bytes) => hash.update(bytes), digest: () => hash.digest("hex") };
}

function hashOfFile(path: string): string {
  return withInputFile(path, (file) => {
    const hash = sha256();
    for (let at = 0; at < file.size; at += CHUNK_BYTES) hash.update(file.read(at, CHUNK_BYTES));
    return hash.digest();
  });
}

function substanceOf(value: unknown, fields: string[]): string {
  return JSON.stringify(value, fields) + JSON.stringify((value as { filter?: unknown } | null)?.filter);
}

/** Follows the manifest of an earlier run. It is not to be lost, so a run that differs from it fails. */
class EarlierManifest {
  readonly #path: string;
  readonly #header: string | undefined;
  readonly #earlier = createHash("sha256");
  readonly #now = createHash("sha256");
  /** An earlier release hashed fewer files, which does not make its extraction another. */
  #fields = SUBSTANCE;
  #begun = false;

  constructor(path: string) {
    this.#path = path;
    let header: string | undefined;
    withInputFile(path, (file) => {
      for (const [, value] of manifestLines(file)) {
        if (header === undefined && Object.hasOwn(value ?? {}, "otherFiles"))
          this.#fields = [...SUBSTANCE, "otherFiles"];
        header ??= substanceOf(value, this.#fields);
        this.#earlier.update(substanceOf(value, this.#fields));
      }
    });
    this.#header = header;
  }

  add(line: string): void {
    const substance = substanceOf(JSON.parse(line), this.#fields);
    // Another header is better said before any file is written.
    if (!this.#begun && substance !== this.#header) this.#refuse();
    this.#begun = true;
    this.#now.update(substance);
  }

  end(): void {
    if (this.#now.digest("hex") !== this.#earlier.digest("hex")) this.#refuse();
  }

  #refuse(): never {
    const message =
      "it already exists, from an extraction of other content or with other filters; choose another folder";
    throw new GridlensError("already-exists", message, { path: this.#path });
  }
}

function folderSink(out: string, force: boolean, addLine: ExtractionSink["addLine"]): ExtractionSink {
  return {
    sha256,
    addLine,
    async save(name, copy) {
      const path = join(out, name);
      const wanted = disk.stat(path) && copy(null);
      if (wanted && wanted.sha256 === hashOfFile(path)) return { ...wanted, written: false };
      const output = new OutputFile(path, { force });
      try {
        const copied = copy((piece) => output.write(piece));
        output.commit();
        return { ...copied, written: true };
      } finally {
        output.discard();
      }
    },
    isFatal: (error) =>
      error instanceof GridlensError &&
      ["disk-full", "permission-denied", "io"].includes(error.code) &&
      error.path !== undefined &&
      resolve(dirname(error.path)) === resolve(out),
  };
}

/**
 * Writes each entry's exact bytes to a folder, with a manifest, and streams the manifest's lines. The manifest
 * appears only when the stream has run to its end. Running it again writes only what is missing.
 *
 * @example
 * for await (const { file } of extractCache(openCache("texturecache"), { out: "extracted" })) console.log(file);
 */
export async function* extractCache(cache: Cache, options: ExtractOptions): AsyncGenerator<ExtractedFile> {
  const { out, force = false } = options;
  cache.checkOutput(out);
  const path = join(out, MANIFEST_NAME);
  let unlock: (() => void) | undefined;
  let earlier: EarlierManifest | undefined;
  let manifest: OutputFile | undefined;
  let unwritten = "";
  const flush = (): void => {
    manifest?.write(unwritten);
    unwritten = "";
  };
  const addLine = (line: string): void => {
    // The header comes before any file. Until then, nothing has been written, and the folder need not exist.
    if (!unlock) {
      unlock = lockFolder(out, "another extraction is writing into this folder; wait for it, or choose another folder");
      if (!force && disk.stat(path)) earlier = new EarlierManifest(path);
    }
    earlier?.add(line);
    if (!earlier) manifest ??= new OutputFile(path, { force: true });
    unwritten += line;
    if (unwritten.length > MANIFEST_BUFFER) flush();
  };
  try {
    yield* extractInto(cache, folderSink(out, force, addLine), options);
    earlier?.end();
    flush();
    manifest?.commit();
  } finally {
    manifest?.discard();
    unlock?.();
  }
}
