import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { warmUp } from "../requests.ts";
import { type PickedFile, takeFiles } from "../shell/picked.ts";
import { Empty } from "./states.tsx";

interface Props {
  onFile(file: File): void;
  children: ComponentChildren;
}

interface FilesProps {
  onFiles(files: PickedFile[]): void;
  /** One file, several, or all that a folder holds. */
  take?: "one" | "several" | "folder";
  primary?: boolean;
  children: ComponentChildren;
}

/** A button that asks for files. Any file can be chosen, since each is told by its content. */
export function FilesButton({ onFiles, take = "several", primary, children }: FilesProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const ask = (): void => {
    warmUp();
    input.current?.click();
  };
  return (
    <>
      <button type="button" class={primary ? "primary" : undefined} onClick={ask}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={take === "several"}
        {...(take === "folder" && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          const files = takeFiles(currentTarget);
          if (files.length > 0 || take === "folder") onFiles(files);
        }}
      />
    </>
  );
}

/** A button that asks for one file. */
export function FileButton({ onFile, ...rest }: Props & { primary?: boolean }): VNode {
  return <FilesButton {...rest} take="one" onFiles={([first]) => first && onFile(first.file)} />;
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
