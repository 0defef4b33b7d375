// What the page says or asks over any view, and its care for work that is not saved.
import { describeError } from "@gridlens/core";
import { computed, type Signal, signal } from "@preact/signals";
import { place } from "./place.ts";

/** Why the last thing that was asked for did not happen. */
export const complaint: Signal<string | null> = signal(null);

/** What was just done, with the way to take it back. */
export const undoOffer: Signal<{ text: string; undo(): void } | null> = signal(null);

export interface Question {
  title: string;
  /** What would be lost. */
  text: string;
  /** The words on the button that goes ahead: "Discard the edits". */
  proceed: string;
}

/** The question that waits for its answer. */
export const question: Signal<(Question & { answer(proceeds: boolean): void }) | null> = signal(null);

// An error about something that was done in one view is of no use in the next.
const shownPath = computed(() => place.value.pathname);
shownPath.subscribe(() => {
  complaint.value = null;
});

const guards: (() => boolean)[] = [];

/** Shows an error over the page. `subject` names what it is about. */
export function complain(error: unknown, subject?: string): void {
  const { message, line } = describeError(error);
  complaint.value = subject ? `${subject}${line ? `, line ${line}` : ""}: ${message}` : message;
}

/** Says what was just replaced or dropped, beside a button that takes it back. */
export function offerUndo(text: string, undo: () => void): void {
  undoOffer.value = { text, undo };
}

/** Asks before something is lost, and gives whether to go ahead. */
export function confirmLoss(asked: Question): Promise<boolean> {
  question.peek()?.answer(false);
  return new Promise((resolve) => {
    const answer = (proceeds: boolean): void => {
      question.value = null;
      resolve(proceeds);
    };
    question.value = { ...asked, answer };
  });
}

/** Has the browser ask before the page is left or reloaded, whenever `isUnsaved` says so. */
export function guardWork(isUnsaved: () => boolean): void {
  guards.push(isUnsaved);
}

addEventListener("beforeunload", (event) => {
  if (guards.some((isUnsaved) => isUnsaved())) event.preventDefault();
});
