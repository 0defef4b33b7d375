// One sound, animation or material: its findings and its fix, beside a preview.
import {
  describeAnimation,
  describeMaterial,
  describePlayback,
  describeSound,
} from "@gridlens/operations/upload/describe";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { OutputFile } from "../../src/job-api.ts";
import { downloadFiles } from "../download.ts";
import { JobStatus } from "../jobs/job-status.tsx";
import { Facts } from "../parts/facts.tsx";
import { lazy } from "../parts/lazy.tsx";
import { Segments } from "../parts/segments.tsx";
import type { Choice } from "../parts/select.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { useStartedJob } from "../store/jobs.ts";
import { complain } from "../store/messages.ts";
import { useTask } from "../use-task.ts";
import { sentence, stemOf } from "../wording.ts";
import { ConvertCard } from "./convert-card.tsx";
import { Findings, findingText } from "./findings.tsx";
import { filesHolding, keepAlpha, plan } from "./options.ts";
import { SoundPlayer } from "./sound-player.tsx";

const AnimationPlayer = lazy(async () => (await import("../animation/player.tsx")).AnimationPlayer);
const MaterialPreview = lazy(async () => (await import("./material-preview.tsx")).MaterialPreview);

const VERSIONS: Choice[] = [
  ["upload.anim", "As it is"],
  ["fixed.anim", "Fixed"],
];

/** The files of a preview by their names. */
type Previews = Map<string, Blob>;

function AnimationPreview({ previews, record }: { previews: Previews; record: UploadRecord }): VNode {
  const hasFix = previews.has("fixed.anim");
  const [version, setVersion] = useState(hasFix && !record.accepted ? "fixed.anim" : "upload.anim");
  const { value: bytes } = useTask(
    async () => new Uint8Array((await previews.get(version)?.arrayBuffer()) ?? []),
    [version],
  );
  return (
    <>
      {hasFix && <Segments label="Version" value={version} choices={VERSIONS} onChange={setVersion} />}
      {bytes && <AnimationPlayer bytes={bytes} />}
    </>
  );
}

function Preview({ record, files }: { record: UploadRecord; files: OutputFile[] }): VNode {
  const previews: Previews = new Map(files.map(({ path, content }) => [path.replace("preview/", ""), content]));
  const sound = previews.get("sound.wav");
  const isForeign = record.findings.some(({ code }) => code === "other-skeleton");
  if (record.material) return <MaterialPreview material={record.material} textures={previews} />;
  if (sound) return <SoundPlayer wav={sound} duration={record.sound?.duration ?? 0} />;
  if (record.animation && !isForeign) return <AnimationPreview previews={previews} record={record} />;
  return (
    <p class="muted">
      {isForeign ? "It cannot be played on the avatar's skeleton." : "There is no preview of this file."}
    </p>
  );
}

function Fix({
  record: { fixed },
  name,
  files,
}: {
  record: UploadRecord;
  name: string;
  files: OutputFile[];
}): VNode | null {
  if (!fixed) return null;
  const own = files.filter(({ path }) => fixed.paths.includes(path));
  const save = (): Promise<unknown> => downloadFiles(own, `${stemOf(name)}-parts.zip`).catch(complain);
  return (
    <section class="card stack" aria-label="The fix">
      <h2>Fix it first</h2>
      <p>
        {sentence(fixed.changes.join(", "))}{" "}
        {fixed.accepted ? `The viewer takes that, for L$${fixed.fee}.` : "The viewer still refuses that."}
      </p>
      {fixed.findings.map(
        (finding, index) =>
          finding.severity !== "note" && (
            <p key={index} class="muted">
              Not fixed: {findingText(finding)}
            </p>
          ),
      )}
      <div class="row">
        <button type="button" class="primary" onClick={save}>
          <Download /> Download the fixed {own.length > 1 ? "files" : "file"}
        </button>
      </div>
    </section>
  );
}

export function UploadCheck({
  record,
  name,
  files,
}: {
  record: UploadRecord;
  name: string;
  files: readonly PickedFile[];
}): VNode {
  const { path, parts, accepted, fee, sound, animation, material } = record;
  const own = filesHolding(files, [path, ...parts]);
  const options = { index: material?.index, plan: plan.value, keepAlpha: keepAlpha.value };
  const job = useStartedJob<UploadRecord>(
    { operation: "upload preview", args: [{ files: own }, path], options },
    { title: `Preview of ${name}`, lane: "upload preview" },
  );
  const state = job.state.value;
  const done = state.status === "done" ? state : null;
  const withFix = done?.records.find((each): each is UploadRecord => !("error" in each));
  return (
    <div class="report">
      <div class="stack">
        <Findings findings={record.findings} />
        {done && withFix && <Fix record={withFix} name={name} files={done.files} />}
        <section class="card">
          <Facts
            facts={[
              ["Sound", sound && describeSound(sound)],
              ["Animation", animation && describeAnimation(animation)],
              ["Plays", animation && describePlayback(animation)],
              ["Material", material && describeMaterial(material)],
              ["Fee", accepted ? `L$${fee}` : "None, since it is refused"],
            ]}
          />
        </section>
      </div>
      <div class="stack">
        <section class="card stack" aria-label="Preview">
          <JobStatus job={job} bare />
          {done && <Preview key={job} record={record} files={done.files} />}
        </section>
        {accepted && animation?.format === "bvh" && own[0]?.path === path && <ConvertCard files={own} count={1} />}
      </div>
    </div>
  );
}
