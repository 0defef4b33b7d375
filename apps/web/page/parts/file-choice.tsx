import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { Empty } from "./states.tsx";

interface Props {
  onFile(file: File): void;
  children: ComponentChildren;
}

/** A button that asks for a file. Any file can be chosen, since each is told by its content. */
export function FileButton({ onFile, primary, children }: Props & { primary?: boolean }): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={primary ? "primary" : undefined} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // The same file may be chosen again once it has been changed.
          currentTarget.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}

/** Invites a file. The drop itself is taken anywhere on the page. */
export function DropZone({
  icon,
  title,
  onFile,
  also,
  children,
}: Props & { icon: LucideIcon; title: string; also?: VNode }): VNode {
  return (
    <section class="drop-zone">
      <Empty icon={icon} title={title}>
        <p>{children}</p>
        <div class="row">
          <FileButton primary onFile={onFile}>
            Choose a file
          </FileButton>
          {also}
        </div>
      </Empty>
    </section>
  );
}
