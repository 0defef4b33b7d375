export { SORT_KEYS, type SortKey, type SortOptions, sortedRecords } from "@gridlens/stores/query";
