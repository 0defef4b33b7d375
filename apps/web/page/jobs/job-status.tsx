// How a job looks while it runs, and what it says at its end.
import { formatCount, PASS_REASONS } from "@gridlens/core";
import type { Outcome, Progress } from "@gridlens/operations";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Message, Notice, type Tone } from "../parts/states.tsx";
import type { Job } from "../store/jobs.ts";

const MAX_NAMED = 200;

/** Only an answer that rests on everything is green. */
function toneOf({ verdict, ok, notes }: Outcome, found: Tone | undefined): Tone {
  if (verdict === "clear") return ok && notes.every(({ severity }) => severity === "note") ? "good" : "warning";
  if (verdict === "found" && found) return ok ? found : "warning";
  return ok || verdict === "incomplete" ? "warning" : "error";
}

/** Leaves out the clauses that name an option. They are advice for the command, and a view has a control in their place. */
function withoutOptions(message: string): string {
  const clauses = message.split(/(?<=[.;]) /).filter((clause) => !clause.includes("`"));
  return clauses.join(" ").replace(/;$/, "");
}

/** Some lines about files, folded under their count. */
function Folded({ title, lines }: { title: string; lines: string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <details class="passed-over small">
      <summary>
        {title} ({formatCount(lines.length)})
      </summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list */}
      <ul tabIndex={0} aria-label={title}>
        {lines.slice(0, MAX_NAMED).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
        {lines.length > MAX_NAMED && <li>and {formatCount(lines.length - MAX_NAMED)} more</li>}
      </ul>
    </details>
  );
}

interface Wording {
  /** The tone of having found something, where that is not bad news. */
  found?: Exclude<Tone, "good">;
  /** The codes of the notes that the view shows in a way of its own. */
  omit?: string[];
}

/** The sentence of an outcome, with all that it did not examine. */
export function OutcomeNotice({ outcome, found, omit = [] }: Wording & { outcome: Outcome }): VNode {
  const { verdict, summary, errors, passedOver } = outcome;
  const notes = outcome.notes.filter(({ code }) => !omit.includes(code));
  const said = [
    ...errors.map(({ path, error }) => ({ path, message: error.message })),
    ...notes.map(({ path, message, advice }) => ({
      path,
      message: withoutOptions(advice ? `${message}; ${advice}` : message),
    })),
  ];
  const lines = [
    ...new Set(said.flatMap(({ path, message }) => (message ? `${path ? `"${path}": ` : ""}${message}` : []))),
  ];
  return (
    <Notice tone={toneOf(outcome, found)}>
      <p role="status" data-verdict={verdict}>
        {summary}
      </p>
      {lines.slice(0, 3).map((line) => (
        <p key={line}>
          <Message text={line} />
        </p>
      ))}
      <Folded title="More messages" lines={lines.slice(3)} />
      <Folded
        title="Files passed over"
        lines={passedOver.map(({ path, reason }) => `${path}: a file ${PASS_REASONS[reason]}`)}
      />
    </Notice>
  );
}

export function ProgressBar({ progress }: { progress: Progress | null }): VNode {
  const { stage = "Starting", done = 0, total = null } = progress ?? {};
  return (
    <label class="grow muted small">
      <progress max={total ?? 1} value={total ? done : undefined} />
      {stage}… {done > 0 && formatCount(done)} {done > 0 && total ? `of ${formatCount(total)}` : ""}
    </label>
  );
}

/** The button may appear under the pointer, so the second click of a double click must not press it. */
export function StopButton({ job }: { job: Job }): VNode {
  return (
    <button type="button" onClick={({ detail }) => detail < 2 && job.stop()}>
      Stop
    </button>
  );
}

/** Brings what a press of a button has started into view, and its end too unless the reader has scrolled away. */
export function Revealed({ job, children }: { job: Job; children: ComponentChildren }): VNode {
  const [box, { status }] = [useRef<HTMLDivElement>(null), job.state.value];
  const before = useRef<string>(null);
  useLayoutEffect(() => {
    const top = box.current?.getBoundingClientRect().top ?? -1;
    const hasEndedInView = before.current === "running" && top >= 0 && top < innerHeight;
    if (status === "running" || hasEndedInView) box.current?.scrollIntoView({ block: "nearest" });
    before.current = status;
  }, [status]);
  return (
    <div ref={box} class="stack revealed" hidden={status === "idle"}>
      {children}
    </div>
  );
}

/** A job's progress with its Stop button, or how it ended. With `bare`, the view words a job that is done itself. */
export function JobStatus({ job, bare, ...wording }: Wording & { job: Job; bare?: boolean }): VNode | null {
  const state = job.state.value;
  if (state.status === "idle") return null;
  if (state.status === "running") {
    return (
      <div class="row" aria-busy="true">
        <ProgressBar progress={state.progress} />
        <StopButton job={job} />
      </div>
    );
  }
  if (state.status === "done") {
    return (
      <>
        {!bare && <OutcomeNotice outcome={state.outcome} {...wording} />}
        {state.downloaded && (
          <p>
            <b>{state.downloaded}</b> is in your browser's downloads.
          </p>
        )}
      </>
    );
  }
  return (
    <Notice tone={state.status === "failed" ? "error" : "note"}>
      <div class="row">
        <p class="grow" role="status">
          {state.status === "failed" ? (
            <Message text={state.error.message} />
          ) : (
            "Stopped before its end, so there is no result."
          )}
        </p>
        <button type="button" onClick={({ detail }) => detail < 2 && job.start()}>
          Start again
        </button>
      </div>
    </Notice>
  );
}
