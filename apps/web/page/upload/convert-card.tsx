import { EXPRESSIONS, HAND_POSES, MAX_PRIORITY } from "@gridlens/animation/internal";
import { countOf } from "@gridlens/core";
import type { ConvertRecord } from "@gridlens/operations/animation/convert";
import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { JobStatus } from "../jobs/job-status.tsx";
import { Tick } from "../parts/choices.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Warnings } from "../parts/states.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { useJob } from "../store/jobs.ts";
import { kept } from "../store/kept.ts";
import { capital } from "../wording.ts";

const named = (value: string): Choice => [value, capital(value.replace(/[-_]/g, " "))];
const PRIORITIES = Array.from({ length: MAX_PRIORITY + 1 }, (_, priority) => named(String(priority)));
const FACES: Choice[] = [["", "None"], ...EXPRESSIONS.map(named)];
const TIMES = { easeIn: "Ease in", easeOut: "Ease out", loopIn: "Loop from", loopOut: "Loop to" };
const USUAL_TIMES = { easeIn: "0.3", easeOut: "0.3", loopIn: "start", loopOut: "end" };
type Time = keyof typeof TIMES;

const settings = kept("upload.convert", {
  ...{ priority: "2", loop: false, handPose: "relaxed", expression: "" },
  ...{ easeIn: "", easeOut: "", loopIn: "", loopOut: "" },
});

const set = (name: keyof typeof settings.value) => (value: string | boolean) => {
  settings.value = { ...settings.value, [name]: value };
};

/** Writes `count` BVH files as `.anim`, with the settings that the viewer's upload dialog would ask for. */
export function ConvertCard({ files, count }: { files: PickedFile[]; count: number }): VNode {
  const { priority, loop, handPose, expression } = settings.value;
  const times: Time[] = loop ? ["easeIn", "easeOut", "loopIn", "loopOut"] : ["easeIn", "easeOut"];
  const seconds = Object.fromEntries(
    times.flatMap((time) => (settings.value[time] === "" ? [] : [[time, Number(settings.value[time])]])),
  );
  const options = {
    out: "animations",
    priority: Number(priority),
    loop,
    handPose,
    expression: expression || undefined,
    ...seconds,
  };
  const job = useJob<ConvertRecord>({ operation: "animation convert", args: [{ files }], options });
  const state = job.state.value;
  // The check has shown every other warning already.
  const loopWarnings = (state.status === "done" ? state.records : []).flatMap((record) =>
    "error" in record
      ? []
      : record.findings.flatMap(({ code, message }) =>
          code.startsWith("loop-") ? `"${record.path}": ${message}` : [],
        ),
  );
  return (
    <section class="card stack convert" aria-label="Convert to .anim">
      <h2>Convert {count === 1 ? "the BVH file" : countOf(count, "BVH file")} to .anim</h2>
      <p class="muted">A .anim file carries these settings, so the viewer can upload many at once.</p>
      <div class="row">
        <Select label="Priority" value={priority} choices={PRIORITIES} onChange={set("priority")} />
        <Select label="Hands" value={handPose} choices={HAND_POSES.map(named)} onChange={set("handPose")} />
        <Select label="Expression" value={expression} choices={FACES} onChange={set("expression")} />
        {times.map((time) => (
          <label key={time} class="field">
            <span>{TIMES[time]} (s)</span>
            <input
              type="number"
              min={0}
              max={60}
              step="any"
              placeholder={USUAL_TIMES[time]}
              value={settings.value[time]}
              onInput={(event) => set(time)(event.currentTarget.value)}
            />
          </label>
        ))}
      </div>
      <div class="row">
        <Tick checked={loop} onChange={set("loop")}>
          Loop
        </Tick>
        <button
          type="button"
          disabled={job.isRunning}
          onClick={() => job.start({ title: "Conversion to .anim", download: "animations.zip" })}
        >
          <Download /> Download as .anim
        </button>
      </div>
      <JobStatus job={job} />
      <Warnings messages={loopWarnings} />
    </section>
  );
}
