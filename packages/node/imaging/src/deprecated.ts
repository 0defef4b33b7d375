// These names were released from here too. Each still works, and its comment says where it belongs.
export {
  /** @deprecated Import it from `@gridlens/match`. */
  type Evidence,
  /** @deprecated Import it from `@gridlens/match`. */
  type Hit,
  /** @deprecated Import it from `@gridlens/match`. */
  MATCH_THRESHOLDS,
  /** @deprecated Import it from `@gridlens/match`. */
  type MatchRecord,
  /** @deprecated Import it from `@gridlens/match`. */
  type MatchReportOptions,
  /** @deprecated Import it from `@gridlens/match`. */
  type Query,
  /** @deprecated Import it from `@gridlens/match`. */
  type SearchResult,
  /** @deprecated Import it from `@gridlens/match`. */
  STAMP_CAUTION,
  /** @deprecated Import it from `@gridlens/match`. */
  type Transform,
} from "@gridlens/match";
export {
  /** @deprecated Import it from `@gridlens/pixels`. */
  type Image,
  /** @deprecated Import it from `@gridlens/pixels`. */
  type ImageFormat,
  /** @deprecated Import it from `@gridlens/pixels`. */
  readBmp,
  /** @deprecated Import it from `@gridlens/pixels`. */
  readTga,
  /** @deprecated Import it from `@gridlens/pixels`. */
  thumbnailOf,
} from "@gridlens/pixels";
export {
  /** @deprecated Import it from `@gridlens/upload`. */
  type AlphaKind,
  /** @deprecated Import it from `@gridlens/upload`. */
  IMAGE_USES,
  /** @deprecated Import it from `@gridlens/upload`. */
  type ImageUse,
  /** @deprecated Import it from `@gridlens/upload`. */
  MAX_SIZES,
  /** @deprecated Import it from `@gridlens/upload`. */
  type MaterialMap,
  /** @deprecated Import it from `@gridlens/upload`. */
  type Severity,
  /** @deprecated Import it from `@gridlens/upload`. */
  type UploadCheck,
  /** @deprecated Import it from `@gridlens/upload`. */
  type UploadFinding,
  /** @deprecated Import it from `@gridlens/upload`. */
  type UploadLoss,
  /** @deprecated Import it from `@gridlens/upload`. */
  type UploadResult,
  /** @deprecated Import it from `@gridlens/upload`. */
  uploadSide,
  /** @deprecated Import it from `@gridlens/upload`. */
  uploadSize,
} from "@gridlens/upload";
