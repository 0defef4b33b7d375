export { ByteReader, viewOf } from "./byte-reader.ts";
export { type ByteSource, sourceOf } from "./byte-source.ts";
export type { ErrorCode, ErrorInfo, ErrorPlace, ErrorRecord } from "./errors.ts";
export { describeError, GridlensError, withPath } from "./errors.ts";
export { checkLimit, LIMITS, type Limits } from "./limits.ts";
export { countOf, formatBytes, formatCount } from "./quantities.ts";
export { type DecodedText, decodeLatin1, decodeText, hasText, type TextEncoding } from "./text.ts";
export { formatTime, isCalendarDay, parseTimeSpan, type TimeSpan } from "./time.ts";
export { findUuid, NULL_UUID, parseUuid, readUuid, uuidBytes } from "./uuid.ts";
