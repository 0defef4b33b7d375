import "./model-card.css";
import { countOf, formatBytes } from "@gridlens/core";
import type { ModelFinding } from "@gridlens/model/internal";
import { unpackDrawing } from "@gridlens/model-upload/drawing/internal";
import {
  describeRange,
  estimate,
  type ModelFacts,
  maxScaleOf,
  switchDistances,
} from "@gridlens/model-upload/estimate/internal";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import { Crosshair } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { JobStatus } from "../../jobs/job-status.tsx";
import { ModelViewer } from "../../model/model-viewer.tsx";
import type { Highlight } from "../../model/scene.ts";
import { Loading, Message, Notice } from "../../parts/states.tsx";
import type { PickedFile } from "../../shell/picked.ts";
import { useStartedJob } from "../../store/jobs.ts";
import { kept } from "../../store/kept.ts";
import { useTask } from "../../use-task.ts";
import { Cost } from "./cost.tsx";
import { Materials } from "./materials.tsx";
import { Prims } from "./prims.tsx";

/** The size that was last tried, and the model that it was tried on. */
const tried = kept("upload.modelScale", { path: "", scale: 1 });

const nameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

interface Props {
  record: UploadRecord;
  /** The files that were checked. */
  files: readonly PickedFile[];
}

interface PreviewProps extends Props {
  model: ModelFacts;
  captions: ComponentChildren[];
  highlight: Highlight | null;
}

function Preview({ record, files, model, captions, highlight }: PreviewProps): VNode | null {
  // A model in a zip has a path that leads through the zip.
  const own = files.filter(({ path }) =>
    [record.path, ...record.parts].some((each) => `${each}/`.startsWith(`${path}/`)),
  );
  const job = useStartedJob(
    { operation: "model preview", args: [{ files: own }, record.path] },
    { title: `Drawing of ${nameOf(record.path)}`, lane: "model preview" },
  );
  const state = job.state.value;
  const content = state.status === "done" ? state.files[0]?.content : undefined;
  const { value: drawing, pending } = useTask(
    async () => content && unpackDrawing(await content.arrayBuffer()),
    [content],
  );
  if (!content) return <JobStatus job={job} />;
  if (!drawing || pending) return <Loading>Drawing…</Loading>;
  const diagonal = model.prims.reduce((most, { size }) => Math.max(most, Math.hypot(...size)), 0) / model.scale;
  return (
    <ModelViewer drawing={drawing} captions={captions} switches={switchDistances([diagonal])} highlight={highlight} />
  );
}

function Findings(props: {
  record: UploadRecord;
  chosen: Highlight | null;
  onChoose?(finding: Highlight): void;
}): VNode {
  const { record, chosen, onChoose } = props;
  return (
    <section class="stack model-findings" aria-label="Findings">
      {record.findings.length === 0 && <Notice tone="good">The viewer uploads it as it is.</Notice>}
      {(record.findings as ModelFinding[]).map(({ severity, code, message, advice, path, where, part }, index) => (
        <Notice key={index} tone={severity}>
          <p>
            {path && path !== record.path && <b>{nameOf(path)}: </b>}
            {part === undefined ? <Message text={message} /> : message} {where?.startsWith("line ") && `(${where})`}
          </p>
          {advice && <p class="muted">{part === undefined ? <Message text={advice} /> : advice}</p>}
          {part && onChoose && (
            <button type="button" aria-pressed={chosen?.part === part} onClick={() => onChoose({ code, part })}>
              <Crosshair /> Show where
            </button>
          )}
        </Notice>
      ))}
    </section>
  );
}

function Report({ record, files, model }: Props & { model: ModelFacts }): VNode {
  const top = useRef<HTMLElement>(null);
  const [highlight, setHighlight] = useState<Highlight | null>(null);
  const scale = tried.value.path === record.path ? tried.value.scale : 1;
  const cost = useMemo(() => estimate(model, scale), [model, scale]);
  const choose = (next: Highlight, isOn: boolean): void => {
    setHighlight(isOn ? null : next);
    top.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  };
  const captions = cost.levels.map(({ triangles, bytes, weight }, level) => (
    <>
      {countOf(triangles, "triangle")}
      <span class="model-caption">
        {formatBytes(bytes)}, weight {weight.toFixed(2)}
      </span>
      <span class="model-caption">Shows {describeRange(cost, level)}</span>
      <span class="model-caption muted">{nameOf(model.lodFiles[level] ?? "Made by the viewer")}</span>
    </>
  ));
  const chosenPrim = highlight?.code === "prim" ? highlight.part.mesh : undefined;
  return (
    <div class="stack">
      <section ref={top} class="card" aria-label="Levels of detail">
        <Preview record={record} files={files} model={model} captions={captions} highlight={highlight} />
      </section>
      <div class="model-report">
        <Findings record={record} chosen={highlight} onChoose={(next) => choose(next, next.part === highlight?.part)} />
        <Cost
          estimate={cost}
          scale={scale}
          maxScale={maxScaleOf(model)}
          onScale={(value) => {
            tried.value = { path: record.path, scale: value };
          }}
        />
      </div>
      <Prims
        prims={model.prims}
        chosen={chosenPrim}
        onChoose={(mesh) => choose({ code: "prim", part: { mesh } }, mesh === chosenPrim)}
      />
    </div>
  );
}

/** All about one model: its levels, its findings, its cost, its prims and its materials. */
export function ModelCard({ record, files }: Props): VNode {
  return (
    <>
      {record.model ? (
        <Report key={record.path} record={record} files={files} model={record.model} />
      ) : (
        <Findings record={record} chosen={null} />
      )}
      {record.materials && <Materials materials={record.materials} />}
    </>
  );
}
