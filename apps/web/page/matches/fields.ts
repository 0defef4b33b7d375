import type { Field } from "../parts/option-fields.tsx";

export const SEARCH_FIELDS: Field[] = [
  {
    option: "quick",
    label: "Look for",
    choices: { "Copies and parts": undefined, "Whole copies only (faster)": true },
  },
  {
    option: "minScore",
    label: "How alike",
    choices: { "Clearly a copy": undefined, "Score 0.7 or more": 0.7, "Score 0.5 or more": 0.5 },
  },
  {
    option: "limit",
    label: "Hits for each picture",
    choices: { "Up to 20": undefined, "Up to 200": 200, "Up to 2,000": 2000 },
  },
  { option: "mine", label: "Your avatars' UUIDs", isList: true },
];

/** What a report says at its top. */
export const REPORT_FIELDS: Field[] = [
  { option: "case", label: "Case" },
  { option: "examiner", label: "Made by" },
  { option: "notes", label: "Notes" },
];
