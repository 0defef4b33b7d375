import "./upload.css";
import { countOf } from "@gridlens/core";
import { signal } from "@preact/signals";
import { ArrowLeft, FolderOpen, ImageUp } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { FilesButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Empty, Failure, Loading } from "../parts/states.tsx";
import type { OpenFile } from "../shell/file.ts";
import { checkedFile, checkedFiles, openFiles, readFile } from "../shell/open-file.ts";
import type { PickedFile } from "../shell/picked.ts";
import { useTitle } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { useTask } from "../use-task.ts";
import { BatchList, useBatch } from "./batch.tsx";
import { requestCheck } from "./check-request.ts";
import { MAP_NAMES, Report } from "./report.tsx";
import { SearchCard, ToSearch } from "./search-card.tsx";

const MAX_SIZES = ["512", "1024", "2048"].map((side): Choice => [side, `Up to ${side} pixels`]);
const USES: Choice[] = [["", "Picture or map: find out"], ["color", "A picture"], ...Object.entries(MAP_NAMES)];

// These last while a match is looked at in another view.
const sideLimit = signal("2048");
const openedImage = signal<PickedFile | null>(null);

const checkFiles = (files: PickedFile[]): Promise<void> => openFiles(files, "upload");

/** The viewer's limit on a side, which holds for every image that is checked. */
interface Limit {
  maxSize: string;
  setMaxSize(maxSize: string): void;
}

function Head({ maxSize, setMaxSize, children }: Limit & { children: ComponentChildren }): VNode {
  return (
    <header class="row upload-head">
      {children}
      <Select bare label="The viewer's limit on a side" value={maxSize} choices={MAX_SIZES} onChange={setMaxSize} />
      <FilesButton onFiles={checkFiles}>
        <FolderOpen /> Check another
      </FilesButton>
    </header>
  );
}

function Check({ given, onBack, ...limit }: Limit & { given: OpenFile | File; onBack?(): void }): VNode {
  const [keepAlpha, setKeepAlpha] = useState(false);
  const [as, setAs] = useState("");
  const { value, error, pending, retry } = useTask(
    async (signal) => {
      const file = given instanceof File ? await readFile(given, "upload") : given;
      const choices = { maxSize: limit.maxSize, keepAlpha: String(keepAlpha), as };
      return requestCheck(file, choices, signal);
    },
    [given, limit.maxSize, keepAlpha, as],
  );
  return (
    <div class="column upload stack" aria-busy={pending}>
      <Head {...limit}>
        {onBack && <IconButton quiet icon={ArrowLeft} label="Back to the list" onClick={onBack} />}
        <h1 class="one-line">{given.name}</h1>
        <label class="check" title="For alpha that holds gloss, glow or gaps that are meant">
          <input type="checkbox" checked={keepAlpha} onChange={() => setKeepAlpha(!keepAlpha)} /> Leave alpha alone
        </label>
        <Select bare label="What the image is for" value={as} choices={USES} onChange={setAs} />
      </Head>
      {error && (
        <Failure title="This file cannot be checked" error={error} retry={error.code === "io" ? retry : undefined} />
      )}
      {!error && !value && <Loading>Checking…</Loading>}
      {!error && value && (
        <>
          <Report checked={value} pending={pending} />
          <SearchCard sought={given instanceof File ? given : given.bytes} name={given.name} label="Search for it" />
        </>
      )}
    </div>
  );
}

function CheckMany({ files, ...limit }: Limit & { files: PickedFile[] }): VNode {
  const opened = files.find((file) => file === openedImage.value) ?? null;
  const setOpened = (image: PickedFile | null): void => {
    openedImage.value = image;
  };
  const batch = useBatch(files, limit.maxSize, opened !== null);
  if (opened) return <Check given={opened.file} onBack={() => setOpened(null)} {...limit} />;
  return (
    <div class="column upload stack">
      <Head {...limit}>
        <h1 class="one-line">{countOf(batch.images.length, "image")}</h1>
        {batch.images.length > 0 && <ToSearch />}
      </Head>
      <BatchList batch={batch} onOpen={setOpened} />
      {batch.images.length > 0 && <SearchCard sought={batch.images} label="Search for them" />}
    </div>
  );
}

function Welcome(): VNode {
  return (
    <div class="column stack">
      <header class="welcome">
        <h1>Upload check</h1>
        <p class="muted">See what an upload will make of an image before you pay for it.</p>
      </header>
      <section class="drop-zone">
        <Empty icon={ImageUp} title="Drop images or a folder here">
          <p>PNG, JPEG, TGA, BMP or JPEG 2000. They are checked on this computer, and are not sent to any grid.</p>
          <div class="row">
            <FilesButton primary onFiles={checkFiles}>
              Choose a file
            </FilesButton>
            <FilesButton take="folder" onFiles={checkFiles}>
              Choose a folder
            </FilesButton>
          </div>
        </Empty>
      </section>
    </div>
  );
}

/** What an upload will make of an image, or of many. */
export function UploadView(): VNode {
  const [file, files] = [checkedFile.value, checkedFiles.value];
  const setMaxSize = (maxSize: string): void => {
    sideLimit.value = maxSize;
  };
  const limit = { maxSize: sideLimit.value, setMaxSize };
  useTitle("Upload check");
  return (
    <div class="view" ref={useScroll("upload")}>
      {file && <Check key={file} given={file} {...limit} />}
      {!file && (files.length > 0 ? <CheckMany key={files} files={files} {...limit} /> : <Welcome />)}
    </div>
  );
}
