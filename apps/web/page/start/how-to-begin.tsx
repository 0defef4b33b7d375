import { FolderSearch } from "lucide-preact";
import type { VNode } from "preact";
import { FilesButton } from "../parts/file-choice.tsx";
import { Empty } from "../parts/states.tsx";
import { openFiles } from "../shell/open-file.ts";
import { CachePlaces } from "./cache-places.tsx";

/** The ways to open something, and where to find a cache. */
export function HowToBegin(): VNode {
  return (
    <>
      <section class="drop-zone begin">
        <Empty icon={FolderSearch} title="Drop a cache folder or any file here">
          <p>
            A cache, a zip or tar of one, an OAR or an IAR opens as a gallery. A texture shows who uploaded it, an image
            gets an upload check, and a shape opens in the editor.
          </p>
          <div class="row">
            <FilesButton primary take="folder" onFiles={openFiles}>
              Choose a folder
            </FilesButton>
            <FilesButton onFiles={openFiles}>Choose files</FilesButton>
          </div>
          <p class="small">
            Your browser may ask whether to “upload” the files of a folder. That is its word for letting this page read
            them. Nothing is sent anywhere.
          </p>
        </Empty>
      </section>
      <CachePlaces />
    </>
  );
}
