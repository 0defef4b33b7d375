// The forms in which a gallery can be saved. Each is an operation, with the options that the dialog offers for it.
import { FileArchive, FileSpreadsheet, FileText, Images, type LucideIcon } from "lucide-preact";
import type { JobRequest } from "../../src/job-api.ts";
import { REPORT_FIELDS } from "../matches/fields.ts";
import type { Field } from "../parts/option-fields.tsx";

export interface SaveForm {
  icon: LucideIcon;
  label: string;
  use: string;
  /** The end of the download's name. */
  ending: string;
  /** Whether it gives a verdict, which must be about the files as they are now. */
  isCheck?: boolean;
  fields: Field[];
  request(name: string, view: { zone: string; zipZone?: string; sort: string }): Omit<JobRequest, "args">;
}

export const VISIT_GAP: Field = {
  option: "gap",
  label: "A visit ends after a pause of",
  choices: { "30 minutes": undefined, "10 minutes": 10, "2 hours": 120 },
};

export const SAVE_FORMS: SaveForm[] = [
  {
    icon: Images,
    label: "Pictures",
    use: "A zip with an image file of each texture",
    ending: "pictures.zip",
    request: (name) => ({ operation: "texture export", options: { out: "pictures" }, zip: name }),
    fields: [
      {
        option: "to",
        label: "Format",
        choices: { PNG: undefined, TGA: "tga", JPEG: "jpeg", "JPEG 2000, as stored": "raw" },
      },
      { option: "discard", label: "Size", choices: { Full: undefined, Half: 1, "A quarter": 2, "An eighth": 3 } },
      {
        option: "quality",
        label: "Quality of a JPEG",
        choices: { Usual: undefined, Highest: 100, "Smaller files": 70 },
        needs: { to: "jpeg" },
      },
      { option: "alpha", label: "Transparency", choices: { "Keep it": undefined, "Leave it out": false } },
      { option: "channel", label: "Channel", choices: { All: undefined, Red: 0, Green: 1, Blue: 2, Alpha: 3 } },
    ],
  },
  {
    icon: FileArchive,
    label: "Exact files",
    use: "A zip of the bytes as they are stored, with a list of their origins and checksums",
    ending: "files.zip",
    request: (out, { zipZone }) => ({ operation: "cache extract", options: { out, zip: true, zipZone } }),
    fields: [
      {
        option: "carve",
        label: "Data that no entry points to",
        choices: { "Leave it out": undefined, "Recover it too": true },
      },
    ],
  },
  {
    icon: FileText,
    label: "Report",
    use: "One web page with totals, dates, uploaders and findings",
    ending: "report.html",
    isCheck: true,
    request: (out, { zone, zipZone }) => ({ operation: "cache report", options: { out, list: false, zone, zipZone } }),
    fields: [
      ...REPORT_FIELDS,
      VISIT_GAP,
      {
        option: "maxEntries",
        label: "Rows in its table",
        choices: { "Up to 500": undefined, "Up to 20,000": 20_000, None: 0 },
      },
      {
        option: "maxPictures",
        label: "Pictures in it",
        choices: { "Up to 300": undefined, "Up to 10,000": 10_000, None: 0 },
      },
    ],
  },
  {
    icon: FileSpreadsheet,
    label: "List",
    use: "A CSV file for a spreadsheet, in the gallery's order",
    ending: "list.csv",
    request: (out, { sort, zipZone }) => ({
      operation: "cache list",
      options: { out, zipZone, sort: sort || undefined },
    }),
    fields: [
      {
        option: "hash",
        label: "Checksums",
        choices: { None: undefined, "SHA-256": ["sha256"], "MD5, SHA-1 and SHA-256": ["md5", "sha1", "sha256"] },
      },
    ],
  },
];
