import { countOf } from "@gridlens/core";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import { describeFee, describeFeeTable, describeProblems, type UploadTotals } from "@gridlens/operations/upload/totals";
import { isImageName } from "@gridlens/pixels/internal";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { JobStatus } from "../jobs/job-status.tsx";
import { Notice } from "../parts/states.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { type Job, useJob } from "../store/jobs.ts";
import { capital } from "../wording.ts";
import { KeepAlpha, SideLimit } from "./controls.tsx";
import { ConvertCard } from "./convert-card.tsx";
import { checkOptions, filesHolding, keepAlpha } from "./options.ts";
import { SearchCard, ToSearch } from "./search-card.tsx";
import { type Row, UploadList } from "./upload-list.tsx";

export type CheckJob = Job<UploadRecord, UploadTotals>;

/** The records of a check so far. */
export function rowsOf({ state: { value: state } }: CheckJob): Row[] {
  return "records" in state ? state.records : [];
}

/** What came of fixing everything. */
function FixResult({ job }: { job: CheckJob }): VNode {
  const state = job.state.value;
  const totals = state.status === "done" && state.outcome.details;
  if (!totals) return <JobStatus job={job} />;
  if (totals.fixed === 0)
    return (
      <Notice tone="warning">gridlens can fix none of these findings. Open a file to see what to do about it.</Notice>
    );
  const left = describeProblems(totals.afterFix);
  return (
    <Notice tone={left || state.outcome.errors.length > 0 ? "warning" : "good"}>
      <p role="status">
        <b>{state.downloaded}</b> is in your browser's downloads, with the fixes for {countOf(totals.fixed, "upload")}.{" "}
        {left && `That leaves ${left}.`}
      </p>
      <p>
        With the fixed files in place of their originals, the total is {describeFee(totals.afterFix, totals.uploads)}.
      </p>
    </Notice>
  );
}

/** All the uploads of some files: the verdict, the total fee, the fixes and the list. */
export function Release({ files, job }: { files: PickedFile[]; job: CheckJob }): VNode {
  const options = { ...checkOptions(), keepAlpha: keepAlpha.value, fix: true, out: "fixed" };
  const fixJob = useJob<UploadRecord, UploadTotals>({ operation: "upload check", args: [{ files }], options });
  const state = job.state.value;
  const totals = state.status === "done" && state.outcome.details?.uploads ? state.outcome.details : null;
  const rows = rowsOf(totals && fixJob.state.value.status === "done" ? fixJob : job);
  const images = files.filter(({ path }) => isImageName(path));
  const bvhPaths = rows.flatMap((row) =>
    "error" in row || row.animation?.format !== "bvh" || !row.accepted ? [] : row.path,
  );
  const fixAll = (): Promise<void> =>
    fixJob.start({ title: "Fixes for the upload check", download: "fixed-uploads.zip" });
  return (
    <>
      <JobStatus job={job} />
      {totals && (
        <section class="card stack totals" aria-label="Total">
          <p class="fee">{capital(describeFee(totals, totals.uploads))}</p>
          <p class="muted small">{describeFeeTable(totals)}</p>
          <div class="row">
            {describeProblems(totals) && (
              <button type="button" class="primary" disabled={fixJob.isRunning} onClick={fixAll}>
                <Download /> Download all the fixed files
              </button>
            )}
            {totals.kinds.image + totals.kinds.material > 0 && <KeepAlpha />}
            <span class="grow" />
            {totals.kinds.image > 0 && <SideLimit />}
            {images.length > 0 && <ToSearch />}
          </div>
          <FixResult job={fixJob} />
        </section>
      )}
      <UploadList rows={rows} />
      {totals && bvhPaths.length > 0 && <ConvertCard files={filesHolding(files, bvhPaths)} count={bvhPaths.length} />}
      {images.length > 0 && <SearchCard sought={images} />}
    </>
  );
}
