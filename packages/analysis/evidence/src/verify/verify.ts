import { describeError, GridlensError, type PassedOver, type Volume, withPath } from "@gridlens/core";
import type { Runtime } from "@gridlens/stores";
import { MANIFEST_NAME, type ManifestFile } from "@gridlens/stores/extraction";
import { asHeader, isFileLine, manifestLines, storeTypeOf, Turns } from "@gridlens/stores/internal";
import { type Hashing, portableHashing } from "../hashes.ts";
import { ExtractionFolder } from "./folder.ts";
import { Paths } from "./paths.ts";
import { movedSource, sourceInPlace } from "./places.ts";
import { SourceCheck } from "./source.ts";
import type { Discrepancy, Verdict } from "./verdict.ts";

export interface VerifyOptions {
  /** Also checks the source: where the manifest says that it is, or, given a path, there. */
  source?: boolean | string;
  hashing?: Hashing;
  /** Told now and then how many files were checked. */
  onProgress?(done: number, total: null): void;
  /** Told at the end what the result rests on. */
  onTotals?(totals: VerifyTotals): void;
}

export interface VerifyTotals {
  /** The files that the manifest names. */
  files: number;
  /** Those of them that it marks as read from a source that was changing. */
  sourceChanged: number;
  /** Of the source: the index files, name caches and the like that were hashed, and the extracted files that were read from it again. */
  indexFiles: number;
  reread: number;
  /** The files of the source that were not checked, each with the reason. */
  unexamined: PassedOver[];
  /** Whether the source was checked by a manifest of 0.2.0 or earlier, which covers no names, objects or inventory. */
  lacksOtherFiles: boolean;
  /** A manifest is not signed. Only its hash, kept elsewhere, shows that it was not edited along with the files. */
  manifestSha256: string;
}

type About = Pick<Discrepancy, "scope" | "path"> & Partial<Pick<ManifestFile, "file" | "uuid" | "sha256">>;

function discrepancy({ status, message, found, path }: Verdict, about: About): Discrepancy {
  const { scope, file = null, uuid, sha256: expected = null } = about;
  const asset = typeof uuid === "string" ? uuid : null;
  return { status, scope, file, path: path ?? about.path, uuid: asset, message, expected, found: found ?? null };
}

function unreadable(error: unknown): Verdict {
  if (!(error instanceof GridlensError)) throw error;
  return { status: "unreadable", message: describeError(error).message, path: error.path };
}

/** The folder of the manifest. A zip of an extraction has it at its top, or in the one folder there. */
function findExtraction(paths: Paths, given: string): { volume: Volume; path: string } {
  const at = paths.locate(given);
  const facts = at.volume.stat(at.path);
  if (!facts) throw new GridlensError("not-found", "there is no such file or folder", { path: given });
  if (facts.kind === "file" && at.volume.nameOf(at.path) === MANIFEST_NAME)
    return { volume: at.volume, path: at.volume.parentOf(at.path) };
  const { volume, path: manifest } = paths.locate(at.volume.join(at.path, MANIFEST_NAME));
  const path = volume.parentOf(manifest);
  if (volume.stat(manifest)?.kind === "file") return { volume, path };
  const [only, other] = volume !== at.volume ? volume.list(path) : [];
  if (only?.kind === "folder" && !other) return findExtraction(paths, volume.join(path, only.name));
  throw new GridlensError("not-found", `this is not an extraction: it has no ${MANIFEST_NAME}`, { path: given });
}

/**
 * Checks an extraction against its manifest, and streams each file that is changed, missing or extra. `folder` may be
 * a zip of the extraction. Throws where there is no manifest to go by.
 *
 * @example
 * for await (const { status, file } of verifyExtractionOn(volume, "extracted", browserUnpacking)) console.log(status, file);
 */
export async function* verifyExtractionOn(
  volume: Volume,
  folder: string,
  runtime: Runtime,
  options: VerifyOptions = {},
): AsyncGenerator<Discrepancy> {
  const hashing = options.hashing ?? (await portableHashing());
  const paths = new Paths(volume, runtime);
  let [manifest, source]: [ReturnType<Volume["open"]>?, SourceCheck?] = [];
  try {
    const place = findExtraction(paths, folder);
    manifest = place.volume.open(place.volume.join(place.path, MANIFEST_NAME));
    const hash = hashing("sha256");
    const lines = manifestLines(manifest, (piece) => hash.update(piece));
    const header = asHeader(lines.next().value?.[1]);
    const totals = { files: 0, sourceChanged: 0, indexFiles: 0, reread: 0 };
    if (options.source) {
      const current =
        options.source === true
          ? sourceInPlace(volume, runtime, header)
          : await movedSource(volume, options.source, runtime, header);
      source = new SourceCheck({ volume, runtime, paths, hashing, header, current });
      for (const expected of [...header.indexFiles, ...(header.otherFiles ?? [])]) {
        const verdict = await source.checkWholeFile(expected).catch(unreadable);
        if (!verdict || verdict.status === "changed") totals.indexFiles++;
        if (verdict) yield discrepancy(verdict, { scope: "source", path: expected.path, sha256: expected.sha256 });
      }
    }

    const extraction = new ExtractionFolder(place.volume, place.path, hashing);
    const turns = new Turns();
    for (const [number, line] of lines) {
      if (!isFileLine(line)) {
        const message = `line ${number} of the manifest is damaged, so the file that it names was not checked`;
        yield discrepancy({ status: "unreadable", message }, { scope: "extraction", path: manifest.path });
        continue;
      }
      totals.files++;
      if (line.sourceChanged) totals.sourceChanged++;
      const verdict = await extraction.check(line).catch(unreadable);
      if (verdict) yield discrepancy(verdict, { ...line, scope: "extraction", path: place.path });
      const atSource = await source?.checkFile(line).catch(unreadable);
      if (atSource === null || atSource?.status === "changed") totals.reread++;
      if (atSource) yield discrepancy(atSource, { ...line, scope: "source", path: line.spans[0]?.path ?? "" });
      if (!turns.isOver()) continue;
      options.onProgress?.(totals.files, null);
      await turns.next();
    }
    for (const extra of extraction.extras())
      yield discrepancy(
        { status: "extra", message: "the manifest does not have it" },
        { scope: "extraction", ...extra },
      );
    const { extras = [], unexamined = [] } = source?.account() ?? {};
    for (const extra of extras) yield discrepancy(extra, { scope: "source", path: folder });
    const isOfViewer = header.stores.some(({ store }) => storeTypeOf(store)?.isViewerCache);
    const lacksOtherFiles = source !== undefined && isOfViewer && !header.otherFiles;
    options.onTotals?.({ ...totals, unexamined, lacksOtherFiles, manifestSha256: hash.digest("hex") });
  } catch (error) {
    throw withPath(error, manifest?.path ?? folder);
  } finally {
    manifest?.close();
    await source?.close();
    paths.close();
  }
}
