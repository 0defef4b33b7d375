import "./upload.css";
import { countOf } from "@gridlens/core";
import { GLTF_NAME } from "@gridlens/operations/upload/names";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import type { UploadTotals } from "@gridlens/operations/upload/totals";
import { isImageName } from "@gridlens/pixels/internal";
import { ArrowLeft, FolderOpen, ImageUp } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { FilesButton } from "../parts/file-choice.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { lazy } from "../parts/lazy.tsx";
import { Empty } from "../parts/states.tsx";
import { checkedFiles, openFiles } from "../shell/open-file.ts";
import type { PickedFile } from "../shell/picked.ts";
import { useStartedJob } from "../store/jobs.ts";
import { goBack, parameter, useTitle } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { GltfChoice, PlanChoice } from "./controls.tsx";
import { ImageCheck } from "./image/image-check.tsx";
import { checkOptions } from "./options.ts";
import { Release, rowsOf } from "./release.tsx";
import { UploadCheck } from "./upload-check.tsx";

const ModelCard = lazy(async () => (await import("./model/model-card.tsx")).ModelCard);

const checkFiles = (files: PickedFile[]): Promise<void> => openFiles(files, "upload");
const nameOf = (path: string): string => path.split("/").at(-1) ?? path;

interface PageProps {
  title: string;
  /** Whether it was opened from the list. */
  hasList?: boolean;
  hasGltf?: boolean;
  children: ComponentChildren;
}

function Page({ title, hasList, hasGltf, children }: PageProps): VNode {
  return (
    <div class="view" ref={useScroll(`upload ${title}`)}>
      <div class="column upload stack">
        <header class="row upload-head">
          {hasList && <IconButton quiet icon={ArrowLeft} label="Back to the list" onClick={() => goBack("/upload")} />}
          <h1 class="one-line">{title}</h1>
          {hasGltf && <GltfChoice />}
          <PlanChoice />
          <FilesButton onFiles={checkFiles}>
            <FolderOpen /> Check another
          </FilesButton>
          <FilesButton take="folder" onFiles={checkFiles}>
            Check a folder
          </FilesButton>
        </header>
        {children}
      </div>
    </div>
  );
}

function OneUpload({ record, files }: { record: UploadRecord; files: PickedFile[] }): VNode {
  const name = nameOf(record.path);
  if (record.kind === "model") return <ModelCard record={record} files={files} />;
  if (record.kind === "image") return <ImageCheck path={record.path} name={name} files={files} />;
  return <UploadCheck record={record} name={name} files={files} />;
}

/** The list of all uploads, or the one that the address names. Files that make a single upload need no list. */
function Uploads({ files }: { files: PickedFile[] }): VNode {
  const tops = [...new Set(files.map(({ path }) => path.split("/")[0] ?? path))];
  const title = tops.length > 1 ? countOf(files.length, "file") : tops.join();
  const job = useStartedJob<UploadRecord, UploadTotals>(
    { operation: "upload check", args: [{ files }], options: checkOptions() },
    { title: `Upload check of ${title}`, lane: "upload check" },
  );
  const state = job.state.value;
  const rows = rowsOf(job);
  const records = rows.filter((row): row is UploadRecord => !("error" in row));
  const isSingle = state.status === "done" && rows.length === 1 && state.outcome.passedOver.length === 0;
  const isNamed = ({ path, material }: UploadRecord): boolean =>
    path === parameter("file") && (material?.index ?? 0) === Number(parameter("n"));
  const opened = isSingle ? records[0] : records.find(isNamed);
  const hasGltf = (opened ? [opened] : [...files, ...records]).some(({ path }) => GLTF_NAME.test(path));
  if (!opened) {
    return (
      <Page key="list" title={title} hasGltf={hasGltf}>
        <Release files={files} job={job} />
      </Page>
    );
  }
  const name = nameOf(opened.path) + (opened.material ? `: ${opened.material.name}` : "");
  return (
    <Page key={`${opened.path} ${opened.material?.index}`} title={name} hasList={!isSingle} hasGltf={hasGltf}>
      <OneUpload record={opened} files={files} />
    </Page>
  );
}

function Welcome(): VNode {
  return (
    <div class="view">
      <div class="column stack">
        <header class="welcome">
          <h1>Upload check</h1>
          <p class="muted">
            See whether the viewer takes your files, what it makes of them and what they cost, before you pay.
          </p>
        </header>
        <section class="drop-zone">
          <Empty icon={ImageUp} title="Drop files, a folder or a zip here">
            <p>
              Images, sounds, animations, materials and models. They are checked on this computer, and are not sent to
              any grid.
            </p>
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
    </div>
  );
}

/** What an upload will make of one file, or of a whole release. */
export function UploadView(): VNode {
  const files = checkedFiles.value;
  const [first, second] = files;
  useTitle("Upload check");
  if (!first) return <Welcome />;
  if (second || !isImageName(first.path)) return <Uploads key={files} files={files} />;
  // The preview of an image says all that its check would, so it is not decoded twice.
  return (
    <Page key={files} title={nameOf(first.path)}>
      <ImageCheck path={first.path} name={nameOf(first.path)} files={files} />
    </Page>
  );
}
