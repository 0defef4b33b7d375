import type { Finding } from "@gridlens/stores";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { SourceInfo } from "../../src/api.ts";
import type { JobRequest } from "../../src/job-api.ts";
import { galleryUrl } from "../gallery/filters.ts";
import { Pager } from "../parts/choices.tsx";
import { Notice } from "../parts/states.tsx";
import { jobFor, listedJobs, useStartedJob } from "../store/jobs.ts";
import { parameter, setParameters } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { labelOf } from "../store/sources.ts";
import { sentence } from "../wording.ts";
import { Dialog } from "./dialog.tsx";
import { JobStatus } from "./job-status.tsx";

const PAGE_ROWS = 200;

/** What is wrong with a whole file is often the cause of the rest, so it comes first. */
function rankOf({ severity, slot }: Finding): number {
  return (severity === "error" ? 0 : 2) + (slot === null ? 0 : 1);
}

function Row({ finding, source }: { finding: Finding; source: string }): VNode {
  const { severity, code, message, advice, path, slot, uuid } = finding;
  return (
    <li>
      <span class={severity === "error" ? "badge damaged" : "badge partial"}>{severity}</span>
      <div class="grow">
        <p>
          {sentence(message)} {advice}
        </p>
        <p class="muted small">
          {uuid && slot !== null ? (
            <a href={galleryUrl(source, { q: uuid })} title={path}>
              {uuid}
            </a>
          ) : (
            path
          )}
          {slot !== null && ` · slot ${slot}`} · {code}
        </p>
      </div>
    </li>
  );
}

function Findings({ findings, source }: { findings: Finding[]; source: string }): VNode {
  const offset = Number(parameter("offset")) || 0;
  const turn = (to: number): void => setParameters({ offset: to || "" }, { replace: true });
  return (
    <>
      <ul
        class="check-findings"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list
        tabIndex={0}
        aria-label="Findings"
        ref={useScroll<HTMLUListElement>(`check ${source} ${offset}`)}
      >
        {findings.slice(offset, offset + PAGE_ROWS).map((finding, index) => (
          <Row key={index} finding={finding} source={source} />
        ))}
      </ul>
      <Pager offset={offset} size={PAGE_ROWS} total={findings.length} onTurn={turn} />
    </>
  );
}

const requestFor = ({ id }: SourceInfo): JobRequest => ({
  operation: "cache check",
  args: [{ source: id, fresh: true }],
});

/** Forgets a result that has been seen, since the cache may have changed. One that is still to come or unread stays. */
export function forgetSeenCheck(source: SourceInfo): void {
  const job = jobFor(requestFor(source));
  if (!job.isRunning && !listedJobs.value.includes(job)) job.reset();
}

/** Checks a whole source for damage, and lists the findings. */
export function CheckDialog({ source, onClose }: { source: SourceInfo; onClose(): void }): VNode {
  const title = `Check of ${labelOf(source)}`;
  const job = useStartedJob<Finding>(requestFor(source), { title, lane: `check ${source.id}` });
  const state = job.state.value;
  const done = state.status === "done" ? state : null;
  const findings = useMemo(
    () => (done?.records ?? []).filter((record) => "severity" in record).sort((a, b) => rankOf(a) - rankOf(b)),
    [done],
  );
  const again = done && (
    <button type="button" onClick={() => job.start()}>
      Check again
    </button>
  );
  return (
    <Dialog title={title} wide={findings.length > 0} actions={again} onClose={onClose}>
      {done?.outcome.notes.some(({ code }) => code === "loose-files") ? (
        <Notice tone="note">
          <p role="status">
            This is not a viewer's cache, so its files were only looked at one by one. {done.outcome.summary}
          </p>
          <p>
            <a href="/">The start page</a> shows where each viewer keeps its cache.
          </p>
        </Notice>
      ) : (
        <JobStatus job={job} />
      )}
      {findings[0]?.severity === "error" && (
        <p>An error means that data is lost or cannot be trusted. gridlens changes nothing here.</p>
      )}
      {findings.length > 0 && <Findings findings={findings} source={source.id} />}
    </Dialog>
  );
}
