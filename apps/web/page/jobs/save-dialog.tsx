import { countOf, formatBytes, formatCount, GridlensError } from "@gridlens/core";
import { FileArchive, FileSpreadsheet, FileText, Images, type LucideIcon } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Saved, SaveKind } from "../../src/routes/gallery-api.ts";
import { download } from "../download.ts";
import { countFilters, toSearch } from "../gallery/filters.ts";
import type { Answer } from "../gallery/use-listing.ts";
import { Notice } from "../parts/states.tsx";
import { stemOf } from "../wording.ts";
import { Dialog } from "./dialog.tsx";
import { useJob } from "./use-job.tsx";

interface Form {
  kind: SaveKind;
  icon: LucideIcon;
  label: string;
  use: string;
  ending: string;
  /** What an entry lacks that it leaves out. Only a form that has this takes a selection. */
  lack?: string;
}

const FORMS: Form[] = [
  {
    kind: "pictures",
    icon: Images,
    label: "Pictures",
    use: "A zip with a PNG of each texture, at its full size",
    ending: "pictures.zip",
    lack: "a picture",
  },
  {
    kind: "bytes",
    icon: FileArchive,
    label: "Exact files",
    use: "A zip of the bytes as they are stored, with a manifest of their origins and checksums",
    ending: "files.zip",
    lack: "data",
  },
  {
    kind: "report",
    icon: FileText,
    label: "Report",
    use: "One web page with totals, dates, uploaders and findings",
    ending: "report.html",
  },
  { kind: "list", icon: FileSpreadsheet, label: "List", use: "A CSV file for a spreadsheet", ending: "list.csv" },
];

interface Props {
  listing: Answer;
  selected: ReadonlySet<string>;
  onClose(): void;
}

/** A browser that has run out of room still makes a blob, and fails only when it is read. */
async function checkHeld(file: Blob): Promise<void> {
  await file
    .slice(-1)
    .arrayBuffer()
    .catch((cause) => {
      const message = `the browser has no room for ${formatBytes(file.size)}; narrow the filters, and save it in parts`;
      throw new GridlensError("disk-full", message, { cause });
    });
}

function Saving({ form, listing: { source, filters }, selected, onClose }: Props & { form: Form }): VNode {
  const name = `${stemOf(source.name.replace(/\.gz$/i, ""))}-${form.ending}`;
  const { result, status, busy } = useJob<Saved>({
    url: `/api/sources/${source.id}/save/${form.kind}${toSearch(filters)}`,
    body: form.lack && [...selected].join("\n"),
    doing: "Saving",
    onFile: (file) => checkHeld(file).then(() => download(name, file)),
  });
  return (
    <Dialog title={`Save: ${form.label.toLowerCase()}`} cancels={busy} onClose={onClose}>
      {!result && status}
      {result && (
        <Notice tone="good">
          <p role="status">
            <b>{name}</b> is in your browser's downloads
            {result.files !== null && `, with ${countOf(result.files, "file")}`}.
            {result.leftOut > 0 && ` Left out: ${countOf(result.leftOut, "entry", "entries")} without ${form.lack}.`}
          </p>
        </Notice>
      )}
      {result && result.failed > 0 && (
        <Notice tone="warning">
          <details>
            <summary>{countOf(result.failed, "file")} could not be read</summary>
            {result.problems.map((problem) => (
              <p key={problem}>{problem}</p>
            ))}
            {result.failed > result.problems.length && (
              <p>And {formatCount(result.failed - result.problems.length)} more.</p>
            )}
          </details>
        </Notice>
      )}
    </Dialog>
  );
}

function describeShown({ total, reading, filters }: Answer): string {
  const entries = reading ? "All entries" : total === 1 ? "The one entry" : `All ${formatCount(total)} entries`;
  return countFilters(filters) > 0 ? `${entries} that the filters show` : entries;
}

/** Asks in which form to save a gallery, and does it. */
export function SaveDialog(props: Props): VNode {
  const { listing, selected, onClose } = props;
  const [form, setForm] = useState<Form | null>(null);
  if (form) return <Saving {...props} form={form} />;
  const groups: [string, Form[]][] =
    selected.size === 0
      ? [[describeShown(listing), FORMS]]
      : [
          [countOf(selected.size, "selected entry", "selected entries"), FORMS.filter(({ lack }) => lack)],
          [describeShown(listing), FORMS.filter(({ lack }) => !lack)],
        ];
  return (
    <Dialog title="Save" cancels onClose={onClose}>
      {groups.map(([what, forms]) => (
        <fieldset key={what} class="save-forms">
          <legend class="muted">{what}</legend>
          {forms.map((each) => (
            <button key={each.kind} type="button" onClick={() => setForm(each)}>
              <each.icon />
              <span class="grow">
                {each.label} <span class="muted small">{each.use}</span>
              </span>
            </button>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
