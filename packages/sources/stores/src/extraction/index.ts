export { type ExtractedFile, type ExtractionOptions, extractInto } from "./extract.ts";
export {
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  MANIFEST_VERSION,
  type ManifestFile,
  type ManifestHeader,
} from "./manifest.ts";
export type { Content, ExtractionSink, Hasher } from "./sink.ts";
