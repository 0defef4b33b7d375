import { FileSearch, FolderOpen } from "lucide-preact";
import type { VNode } from "preact";
import { DropZone, FileButton } from "../parts/file-choice.tsx";
import { Boundary } from "../parts/states.tsx";
import { openFile, shownFile } from "../shell/open-file.ts";
import { useTitle } from "../store/place.ts";
import { Content } from "./content.tsx";

/** A file that was dropped on the page. */
export function FileView(): VNode {
  const file = shownFile.value;
  useTitle(file?.name ?? "File");
  if (!file) {
    return (
      <div class="column">
        <DropZone icon={FileSearch} title="Drop a file here" onFile={openFile}>
          The page keeps no file once it is loaded again.
        </DropZone>
      </div>
    );
  }
  return (
    <div class="view entry">
      <div class="toolbar row">
        <h1 class="one-line grow">{file.name}</h1>
        <FileButton onFile={openFile}>
          <FolderOpen /> Open another
        </FileButton>
      </div>
      <Boundary key={file}>
        <Content file={file} />
      </Boundary>
    </div>
  );
}
