// The marks and notes of a review. They go by UUID and content, so one review covers every open cache.
import { checkLimit, countOf } from "@gridlens/core";
import { type AssetKey, formatReview, MARKS, type Mark, parseReview, Review } from "@gridlens/evidence/review/internal";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { download } from "../download.ts";
import type { PickedFile } from "../shell/picked.ts";
import { kept } from "./kept.ts";
import { complain, confirmLoss, guardWork, offerUndo, undoOffer } from "./messages.ts";

const MAX_STEPS = 100;
/** Each step holds a whole review, so a very large one can be undone only a few steps. */
const MAX_HELD_ITEMS = 500_000;

/** The review after each edit, the latest last. */
const steps = signal<Review[]>([new Review()]);
const saved = signal(steps.peek()[0]);
let name = "review.json";
let lastGesture: unknown;
let ownOffer: unknown;

export const review: ReadonlySignal<Review> = computed(() => steps.value.at(-1) as Review);

/** Whether the gallery shows marks, and takes the keys that set them. */
export const isReviewing: Signal<boolean> = kept("reviewing", false);

export const isUnsaved: ReadonlySignal<boolean> = computed(
  () => review.value !== saved.value && review.value.items.length > 0,
);

/** The review as a file, for a job that takes one. */
export const reviewFile: ReadonlySignal<PickedFile> = computed(() => ({
  path: name,
  file: new File([formatReview(review.value)], name),
}));

export const canUndo: ReadonlySignal<boolean> = computed(() => steps.value.length > 1);

export function undoReview(): void {
  if (steps.value.length > 1) steps.value = steps.value.slice(0, -1);
  lastGesture = undefined;
  withdrawOffer();
}

/** After another edit, the offer would undo something else than it says. */
function withdrawOffer(): void {
  if (undoOffer.peek() === ownOffer) undoOffer.value = null;
}

/** Edits of one `gesture`, such as the typing of a note, are undone together. */
function edit(make: (before: Review) => Review, { gesture, said }: { gesture?: unknown; said?: string } = {}): void {
  try {
    const earlier = gesture !== undefined && gesture === lastGesture ? steps.value.slice(0, -1) : steps.value;
    const count = Math.min(MAX_STEPS, Math.ceil(MAX_HELD_ITEMS / (review.value.items.length + 1)));
    steps.value = [...earlier.slice(-count), make(review.value)];
    lastGesture = gesture;
    withdrawOffer();
    if (!said) return;
    offerUndo(said, undoReview);
    ownOffer = undoOffer.peek();
  } catch (error) {
    complain(error);
  }
}

export function setMark(key: AssetKey, mark: Mark | null): void {
  edit((before) => before.with([key], { mark }));
}

/** Marks many at once. A stronger mark stays, so calling everything "seen" takes no flag away. */
export function markAll(keys: readonly AssetKey[], mark: Mark | null): void {
  const isStronger = (key: AssetKey): boolean => {
    const held = review.value.remarkOn(key)?.mark;
    return Boolean(mark && held && MARKS.indexOf(held) < MARKS.indexOf(mark));
  };
  const changed = keys.filter((key) => !isStronger(key));
  const counted = countOf(changed.length, "entry", "entries");
  const left =
    keys.length > changed.length
      ? ` ${countOf(keys.length - changed.length, "stronger mark was", "stronger marks were")} kept.`
      : "";
  edit((before) => before.with(changed, { mark }), {
    said: mark ? `Marked ${counted} as ${mark}.${left}` : `Took the marks off ${counted}.`,
  });
}

export function setNote(key: AssetKey, note: string): void {
  edit((before) => before.with([key], { note }), { gesture: `${key.uuid} ${key.sha256}` });
}

export function saveReview(): void {
  download(name, formatReview(review.value));
  saved.value = review.value;
}

/** Adds the marks of a file to those that are here, so that nothing is replaced. */
export async function openReview(file: File): Promise<void> {
  try {
    checkLimit("fileBytes", file.size, "bytes");
    const opened = parseReview(new Uint8Array(await file.arrayBuffer()), file.name);
    const isFirst = review.value.items.length === 0;
    const counted = `${countOf(opened.items.length, "mark or note", "marks and notes")} of "${file.name}"`;
    edit((before) => (isFirst ? opened : before.joinedWith(opened)), {
      said: isFirst ? `Opened the ${counted}.` : `Added the ${counted} to yours.`,
    });
    if (isFirst) [saved.value, name] = [opened, file.name];
    isReviewing.value = true;
  } catch (error) {
    complain(error, `"${file.name}"`);
  }
}

export async function startNewReview(): Promise<void> {
  const question = {
    title: "Start a new review?",
    text: "The marks and notes of this one have not been saved.",
    proceed: "Discard them",
  };
  if (isUnsaved.value && !(await confirmLoss(question))) return;
  edit(() => new Review(), { said: "Started a new review." });
  name = "review.json";
}

guardWork(() => isUnsaved.peek());
