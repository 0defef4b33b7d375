// These names were released from here too. Each still works, and its comment says where it belongs.
export {
  /** @deprecated Import it from `@gridlens/evidence`. */
  type CacheChange,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type ChangeKind,
  /** @deprecated Import it from `@gridlens/evidence`. */
  cacheTimeline,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type DiffOptions,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type DiffTotals,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type Discrepancy,
  /** @deprecated Import it from `@gridlens/evidence`. */
  diffCaches,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type EntryHashes,
  /** @deprecated Import it from `@gridlens/evidence`. */
  entryCsv,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type HashName,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type KnownList,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type ReportOptions,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type TimelineEvent,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type TimelineOptions,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type TimesketchEvent,
  /** @deprecated Import it from `@gridlens/evidence`. */
  toBodyfile,
  /** @deprecated Import it from `@gridlens/evidence`. */
  toTimesketch,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type VerifyOptions,
  /** @deprecated Import it from `@gridlens/evidence`. */
  type VerifyTotals,
} from "@gridlens/evidence";
export {
  /** @deprecated Import it from `@gridlens/stores/query`. */
  compileFilter,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type EntryFilter,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  formatInZone,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  parseZone,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type Share,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  SORT_KEYS,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type SortKey,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type SortOptions,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type StoreSummary,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type SummaryOptions,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  sortedRecords,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  summarizeCache,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type Totals,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type UploaderShare,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type Visit,
  /** @deprecated Import it from `@gridlens/stores/query`. */
  type Zone,
} from "@gridlens/stores/query";
