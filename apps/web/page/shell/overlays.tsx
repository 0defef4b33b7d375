// What lies over every view: the jobs that run elsewhere, errors, an offer to undo, and a question.
import { LoaderCircle, X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { Dialog } from "../jobs/dialog.tsx";
import { ProgressBar, StopButton } from "../jobs/job-status.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { type Job, listedJobs } from "../store/jobs.ts";
import { complaint, question, undoOffer } from "../store/messages.ts";
import { opening } from "./open-file.ts";

function Toast({
  onClose,
  label = "Dismiss",
  children,
}: {
  onClose?(): void;
  label?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="toast row">
      {children}
      {onClose && <IconButton quiet icon={X} label={label} onClick={onClose} />}
    </div>
  );
}

function JobToast({ job }: { job: Job }): VNode | null {
  const state = job.state.value;
  if (job.viewers.value > 0) return null;
  const ending =
    state.status === "done" ? state.outcome.summary : state.status === "failed" ? state.error.message : null;
  return (
    <Toast onClose={job.isRunning ? undefined : () => job.dismiss()}>
      <div class="grow">
        <a href={job.address}>{job.title}</a>
        {state.status === "running" && <ProgressBar progress={state.progress} />}
        {ending && (
          <p class="small" role="status">
            <Message text={ending} />
          </p>
        )}
      </div>
      {job.isRunning && <StopButton job={job} />}
    </Toast>
  );
}

export function Overlays(): VNode {
  const [asked, offer] = [question.value, undoOffer.value];
  const withdraw = (): void => {
    undoOffer.value = null;
  };
  const undo = (): void => {
    withdraw();
    offer?.undo();
  };
  const dismiss = (): void => {
    complaint.value = null;
  };
  return (
    <>
      <section class="toasts" aria-label="Jobs and messages">
        {listedJobs.value.map((job) => (
          <JobToast key={job} job={job} />
        ))}
        {opening.value && (
          <Toast label="Stop opening" onClose={opening.value.cancel}>
            <LoaderCircle class="spin" />
            <span class="grow" role="status">
              {opening.value.text}
            </span>
          </Toast>
        )}
        {offer && (
          <Toast onClose={withdraw}>
            <span class="grow" role="status">
              {offer.text}
            </span>
            <button type="button" onClick={undo}>
              Undo
            </button>
          </Toast>
        )}
        {complaint.value && (
          <Toast onClose={dismiss}>
            <Notice tone="error">
              <Message text={complaint.value} />
            </Notice>
          </Toast>
        )}
      </section>
      {asked && (
        <Dialog
          key={asked}
          title={asked.title}
          cancels
          onClose={() => asked.answer(false)}
          actions={
            <button type="button" onClick={() => asked.answer(true)}>
              {asked.proceed}
            </button>
          }
        >
          <p>{asked.text}</p>
        </Dialog>
      )}
    </>
  );
}
