// Reads manifest.jsonl from the disk.
import { checkLimit, GridlensError } from "@gridlens/core";
import { type InputFile, withInputFile } from "@gridlens/files";
import { MANIFEST_FORMAT, MANIFEST_VERSION, type ManifestFile, type ManifestHeader } from "@gridlens/stores/extraction";

export {
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  MANIFEST_VERSION,
  type ManifestFile,
  type ManifestHeader,
} from "@gridlens/stores/extraction";

const CHUNK_BYTES = 1 << 20;

/** The manifest of a full cache is longer than a string can be, so it is read in parts. */
export function* linesOf(file: InputFile): Generator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const lines = (rest + decoder.decode(file.read(at, CHUNK_BYTES), { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    checkLimit("textBytes", rest.length, "characters in one line");
    yield* lines;
  }
  yield rest;
}

function parseLine(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new GridlensError("malformed", "this line of the manifest is not JSON", { line, cause });
  }
}

/**
 * Reads the manifest of an extraction.
 *
 * @example
 * for (const { file, sha256 } of readManifest("extracted/manifest.jsonl").files) console.log(sha256, file);
 */
export function readManifest(path: string): { header: ManifestHeader; files: ManifestFile[] } {
  return withInputFile(path, (file) => {
    const values: unknown[] = [];
    let line = 0;
    for (const text of linesOf(file)) {
      line++;
      if (text.trim() !== "") values.push(parseLine(text, line));
    }
    const header = values.shift() as ManifestHeader | undefined;
    if (header?.format !== MANIFEST_FORMAT)
      throw new GridlensError("wrong-format", "this is not a manifest of gridlens");
    if (header.version > MANIFEST_VERSION) {
      throw new GridlensError("unsupported", `the manifest has version ${header.version}; update gridlens to read it`);
    }
    return { header, files: values as ManifestFile[] };
  });
}
