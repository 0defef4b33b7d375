import type { UploadReport } from "@gridlens/operations/upload/image/stages-task";
import type { VNode } from "preact";
import { JobStatus } from "../../jobs/job-status.tsx";
import { type Choice, Select } from "../../parts/select.tsx";
import { Failure, Loading } from "../../parts/states.tsx";
import type { PickedFile } from "../../shell/picked.ts";
import { useStartedJob } from "../../store/jobs.ts";
import { kept } from "../../store/kept.ts";
import { useTask } from "../../use-task.ts";
import { KeepAlpha, SideLimit } from "../controls.tsx";
import { filesHolding, keepAlpha, maxSize, plan } from "../options.ts";
import { SearchCard } from "../search-card.tsx";
import { ImageReport, MAP_NAMES } from "./report.tsx";
import { readStages } from "./stages.ts";

const USES: Choice[] = [["", "Picture or map: find out"], ["color", "A picture"], ...Object.entries(MAP_NAMES)];

/** What an image was said to be for, by its path. */
const uses = kept<Record<string, string>>("upload.uses", {});

/** One image: its findings, what the grid will hold, and its fix. */
export function ImageCheck({ path, name, files }: { path: string; name: string; files: readonly PickedFile[] }): VNode {
  const [own, use] = [filesHolding(files, [path]), uses.value[path] ?? ""];
  const options = { maxSize: Number(maxSize.value), keepAlpha: keepAlpha.value, use: use || undefined };
  const job = useStartedJob<never, UploadReport>(
    { operation: "upload preview", args: [{ files: own }, path], options },
    { title: `Upload check of ${name}`, lane: "upload preview" },
  );
  const state = job.state.value;
  const { value: checked, pending } = useTask(
    async () =>
      state.status === "done" && state.outcome.details ? readStages(name, state.outcome.details, state.files) : null,
    [state.status, job],
  );
  const setUse = (chosen: string): void => {
    uses.value = { ...uses.value, [path]: chosen };
  };
  const canSearch = own[0]?.path === path;
  const isBadFile = state.status === "failed" && state.error.code !== "io";
  return (
    <>
      <div class="row">
        <Select bare label="What the image is for" value={use} choices={USES} onChange={setUse} />
        <SideLimit />
        <KeepAlpha />
      </div>
      {isBadFile ? <Failure title="This file cannot be checked" error={state.error} /> : <JobStatus job={job} bare />}
      {state.status === "done" &&
        (checked && !pending ? (
          <ImageReport checked={checked} plan={plan.value} canSearch={canSearch} />
        ) : (
          <Loading>Drawing…</Loading>
        ))}
      {canSearch && !isBadFile && <SearchCard sought={own} />}
    </>
  );
}
