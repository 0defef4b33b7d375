// What stands in a view that is loading, empty or broken.
import { describeError, type ErrorInfo } from "@gridlens/core";
import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { sentence } from "../wording.ts";

export type Tone = "error" | "warning" | "note" | "good";

const ICONS: Record<Tone, LucideIcon> = { error: CircleAlert, warning: TriangleAlert, note: Info, good: CircleCheck };

interface Children {
  children?: ComponentChildren;
}

/** A library's message as a sentence, with what it puts in backticks shown as a command. */
export function Message({ text }: { text: string }): VNode {
  const parts = sentence(text).split("`");
  return <>{parts.map((part, index) => (index % 2 === 1 ? <code key={part}>{part}</code> : part))}</>;
}

/** A coloured box for something that the reader should know. */
export function Notice({ tone, children }: Children & { tone: Tone }): VNode {
  const Icon = ICONS[tone];
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : "note"}>
      <Icon role="img" aria-hidden={false} aria-label={tone} />
      <div class="grow">{children}</div>
    </div>
  );
}

/** A notice for each different warning. */
export function Warnings({ messages }: { messages: readonly string[] }): VNode {
  return (
    <>
      {[...new Set(messages)].map((text) => (
        <Notice key={text} tone="warning">
          <Message text={text} />
        </Notice>
      ))}
    </>
  );
}

/** Says that there is nothing to show, and what to do next. */
export function Empty({ icon: Icon, title, children }: Children & { icon: LucideIcon; title: string }): VNode {
  return (
    <div class="state">
      <Icon />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** A spinner, which stays unseen where the wait is short. */
export function Loading({ children }: Children): VNode {
  return (
    <div class="state loading" role="status">
      <LoaderCircle class="spin" />
      <p>{children}</p>
    </div>
  );
}

/** Says what failed and why. */
export function Failure({ title, error, retry }: { title: string; error: ErrorInfo; retry?: () => void }): VNode {
  return (
    <div class="failure" role="alert">
      <Empty icon={CircleAlert} title={title}>
        <p>
          <Message text={error.message} />
        </p>
        {retry && (
          <button type="button" onClick={() => retry()}>
            Try again
          </button>
        )}
      </Empty>
    </div>
  );
}

/** Keeps a fault in its children from blanking the page. */
export function Boundary({ children }: Children): ComponentChildren {
  const [error, retry] = useErrorBoundary();
  return error ? <Failure title="This cannot be shown" error={describeError(error)} retry={retry} /> : children;
}
