import "./upload.css";
import { checkLimit } from "@gridlens/core";
import { FolderOpen, ImageUp } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { toSearch } from "../gallery/filters.ts";
import { Search } from "../matches/search.tsx";
import { DropZone, FileButton } from "../parts/file-choice.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Failure, Loading } from "../parts/states.tsx";
import { request } from "../requests.ts";
import type { OpenFile } from "../shell/file.ts";
import { checkedFile, openFile } from "../shell/open-file.ts";
import { useTitle } from "../shell/place.ts";
import { lastGallery } from "../shell/sources.ts";
import { useTask } from "../use-task.ts";
import { type Checked, Report } from "./report.tsx";

const MAX_SIZES = ["512", "1024", "2048", "4096"].map((side): Choice => [side, `Up to ${side} pixels`]);

const checkFile = (file: File): Promise<void> => openFile(file, "upload");

async function check(
  { name, bytes }: OpenFile,
  options: Record<string, string>,
  signal: AbortSignal,
): Promise<Checked> {
  checkLimit("uploadBytes", bytes.length, "bytes");
  const response = await request(`/api/upload-check${toSearch({ name, ...options })}`, {
    method: "POST",
    body: bytes,
    signal,
  });
  const form = await response.formData();
  const report = JSON.parse(form.get("report") as string);
  form.delete("report");
  return { name, report, pictures: Object.fromEntries<unknown>(form) as Checked["pictures"] };
}

function Check({ file }: { file: OpenFile }): VNode {
  const [maxSize, setMaxSize] = useState("2048");
  const [keepAlpha, setKeepAlpha] = useState(false);
  const { value, error, pending, retry } = useTask(
    (signal) => check(file, { maxSize, keepAlpha: String(keepAlpha) }, signal),
    [file, maxSize, keepAlpha],
  );
  return (
    <div class="column stack" aria-busy={pending}>
      <header class="row upload-head">
        <h1 class="one-line">{file.name}</h1>
        <label class="check" title="For alpha that holds gloss, glow or gaps that are meant">
          <input type="checkbox" checked={keepAlpha} onChange={() => setKeepAlpha(!keepAlpha)} /> Leave alpha alone
        </label>
        <Select
          bare
          label="The longest side that the grid allows"
          value={maxSize}
          choices={MAX_SIZES}
          onChange={setMaxSize}
        />
        <FileButton onFile={checkFile}>
          <FolderOpen /> Check another
        </FileButton>
      </header>
      {error && (
        <Failure title="This file cannot be checked" error={error} retry={error.code === "io" ? retry : undefined} />
      )}
      {!error && !value && <Loading>Checking…</Loading>}
      {!error && value && (
        <>
          <Report {...value} pending={pending} />
          <section class="card stack">
            <h2>Has it been uploaded before?</h2>
            <Search bytes={file.bytes} label="Search for it" source={lastGallery.value?.source} />
          </section>
        </>
      )}
    </div>
  );
}

/** What an upload will make of an image. */
export function UploadView(): VNode {
  const file = checkedFile.value;
  useTitle("Upload check");
  return (
    <div class="view">
      {file ? (
        <Check key={file} file={file} />
      ) : (
        <div class="column stack">
          <header class="welcome">
            <h1>Upload check</h1>
            <p class="muted">See what an upload will make of an image before you pay for it.</p>
          </header>
          <DropZone icon={ImageUp} title="Drop an image here" onFile={checkFile}>
            PNG, JPEG, TGA, BMP or JPEG 2000. It is checked on this computer, and is not sent to any grid.
          </DropZone>
        </div>
      )}
    </div>
  );
}
