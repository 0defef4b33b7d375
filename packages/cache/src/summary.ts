export { type StoreSummary, type SummaryOptions, summarizeCache } from "@gridlens/stores/query";
