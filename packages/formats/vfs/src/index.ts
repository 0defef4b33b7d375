export { assetTypeOf, viewerTypeName } from "./asset-types.ts";
export { isIndex, type JudgedRecord, type RecordStatus, readIndex, type VfsIndex } from "./judge.ts";
export { decodeRecord, encodeRecord, RECORD_BYTES, type VfsRecord } from "./record.ts";
