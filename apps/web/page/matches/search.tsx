import "./matches.css";
import { formatCount } from "@gridlens/core";
import type { MatchRecord } from "@gridlens/match";
import type { MatchTotals } from "@gridlens/operations/texture/match";
import { FileText, ScanSearch } from "lucide-preact";
import type { VNode } from "preact";
import type { EntryDetail, SourceInfo } from "../../src/api.ts";
import type { JobRequest } from "../../src/job-api.ts";
import { JobStatus, Revealed } from "../jobs/job-status.tsx";
import { OptionFields, valuesOf } from "../parts/option-fields.tsx";
import { Select } from "../parts/select.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { jobFor, useJob } from "../store/jobs.ts";
import { parameter, setParameters } from "../store/place.ts";
import { fileStemOf, labelOf, sourceChoices, useSources } from "../store/sources.ts";
import { REPORT_FIELDS, SEARCH_FIELDS } from "./fields.ts";
import { EarlyHits, Found } from "./found.tsx";

/** A texture or an image, or several files. The same object finds its last answer again. */
type Sought = Uint8Array<ArrayBuffer> | File | readonly PickedFile[];

interface Props {
  sought: Sought;
  /** What to call bytes that came without a name. */
  name?: string;
  /** The words on the button. */
  label: string;
  /** The source to offer first. */
  source: string | undefined;
  /** The entry that the picture is of, which is not a copy of itself. */
  except?: EntryDetail;
}

const filesOfBytes = new WeakMap<object, File>();
/** An entry's bytes are fetched anew at each visit. Those that were searched for are kept, to find the answer again. */
const filesOfEntries = new Map<string, File>();

const addressOf = ({ source, id }: EntryDetail): string => `${source.id} ${id}`;

function filesOf({ sought, name = "picture", except }: Props): readonly PickedFile[] {
  if (sought instanceof File) return [{ path: sought.name, file: sought }];
  if (!(sought instanceof Uint8Array)) return sought;
  const file =
    (except && filesOfEntries.get(addressOf(except))) ?? filesOfBytes.get(sought) ?? new File([sought], name);
  filesOfBytes.set(sought, file);
  return [{ path: name, file }];
}

function Report({ request, source }: { request: JobRequest; source: SourceInfo }): VNode {
  const report = `${fileStemOf(source)}-matches.html`;
  const job = useJob({
    ...request,
    options: { ...request.options, ...valuesOf(REPORT_FIELDS), report },
    records: false,
  });
  const state = job.state.value;
  return (
    <>
      <div class="row">
        <button
          type="button"
          onClick={({ detail }) => detail < 2 && job.start({ title: "Report of a search", download: report })}
        >
          <FileText /> Save this result as a report
        </button>
      </div>
      <OptionFields title="Words for the report" fields={REPORT_FIELDS} />
      <Revealed job={job}>
        <JobStatus job={job} bare={state.status === "done" && Boolean(state.downloaded)} />
      </Revealed>
    </>
  );
}

function Answer({
  request,
  source,
  isNamed,
}: {
  request: JobRequest;
  source: SourceInfo;
  isNamed: boolean;
}): VNode | null {
  const job = useJob<MatchRecord, MatchTotals>(request);
  const state = job.state.value;
  if (state.status === "idle") return null;
  return (
    <section class="stack" aria-label={`Search of ${labelOf(source)}`}>
      {isNamed && <h3>In {labelOf(source)}</h3>}
      <Revealed job={job}>
        <JobStatus job={job} found="note" omit={["early-hit", "used-by", "not-found", "common", "stamp-caution"]} />
      </Revealed>
      {state.status === "running" && <EarlyHits source={source.id} notes={state.notes} />}
      {state.status === "done" && state.outcome.details && (
        <>
          <Found source={source.id} result={state} />
          <Report request={request} source={source} />
        </>
      )}
    </section>
  );
}

/** Searches a source for copies of pictures. Each source that was searched keeps its answer for as long as it is open. */
export function Search(props: Props): VNode {
  const { label, source: offered, except } = props;
  const { sources, pending } = useSources();
  const chosen =
    [parameter("in"), offered].flatMap((id) => sources.find((each) => each.id === id) ?? [])[0] ?? sources[0];
  if (!chosen) {
    if (pending) return <p class="muted">Looking for caches…</p>;
    return (
      <p class="muted">
        No cache is open. To search one, open it on <a href="/">the start page</a> and come back here.
      </p>
    );
  }
  const files = filesOf(props);
  const requestFor = ({ id }: SourceInfo): JobRequest => ({
    operation: "texture match",
    args: [{ files }],
    options: {
      in: { source: id },
      forGallery: true,
      ...valuesOf(SEARCH_FIELDS),
      ...(except?.source.id === id && { exceptEntry: except.id }),
    },
  });
  const search = ({ detail }: MouseEvent): void => {
    if (detail > 1) return;
    if (except && files[0]) filesOfEntries.set(addressOf(except), files[0].file);
    const what = files.length === 1 ? files[0]?.path : `${formatCount(files.length)} pictures`;
    void jobFor(requestFor(chosen)).start({ title: `Search for ${what} in ${labelOf(chosen)}` });
  };
  return (
    <>
      <div class="row search-row">
        <button type="button" onClick={search}>
          <ScanSearch /> {label}
        </button>
        <span class="muted">in</span>
        {sources.length > 1 ? (
          <Select
            bare
            label="Cache to search"
            value={chosen.id}
            choices={sourceChoices(sources)}
            onChange={(id) => setParameters({ in: id }, { replace: true })}
          />
        ) : (
          <span class="one-line">{labelOf(chosen)}</span>
        )}
      </div>
      <OptionFields title="Search options" fields={SEARCH_FIELDS} />
      {[chosen, ...sources.filter((each) => each !== chosen)].map((source) => (
        <Answer key={source.id} request={requestFor(source)} source={source} isNamed={sources.length > 1} />
      ))}
    </>
  );
}
