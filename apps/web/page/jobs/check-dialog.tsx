import { countOf, describePassedOver, formatCount } from "@gridlens/core";
import type { Finding } from "@gridlens/stores";
import type { VNode } from "preact";
import type { SourceInfo } from "../../src/api.ts";
import type { Checked } from "../../src/routes/gallery-api.ts";
import { galleryUrl } from "../gallery/filters.ts";
import { Notice } from "../parts/states.tsx";
import { sentence } from "../wording.ts";
import { Dialog } from "./dialog.tsx";
import { useJob } from "./use-job.tsx";

interface Props {
  source: SourceInfo;
  onClose(): void;
}

function Verdict({ entries, withoutData, errors, warnings, passedOver }: Checked): VNode {
  const passed = describePassedOver(passedOver);
  const isClear = errors + warnings === 0;
  const allClear = passed || withoutData > 0 ? "nothing is wrong with what was read" : "nothing is wrong";
  const outcome = isClear ? allClear : `${countOf(errors, "error")}, ${countOf(warnings, "warning")}`;
  const isBlank = isClear && entries === 0;
  return (
    <Notice tone={errors > 0 ? "error" : warnings > 0 ? "warning" : isBlank ? "note" : "good"}>
      <p role="status">
        {isBlank ? "There is no entry to check." : `Checked ${countOf(entries, "entry", "entries")}: ${outcome}.`}
        {errors > 0 && " An error means that data is lost or cannot be trusted."}
      </p>
      {withoutData > 0 && <p>{countOf(withoutData, "other entry has", "other entries have")} no data here to check.</p>}
      {passed && <p>Passed over {passed}.</p>}
    </Notice>
  );
}

function Row({ finding, source, onClose }: Props & { finding: Finding }): VNode {
  const { severity, code, message, path, slot, uuid } = finding;
  return (
    <li>
      <span class={severity === "error" ? "badge damaged" : "badge partial"}>{severity}</span>
      <div class="grow">
        <p>{sentence(message)}</p>
        <p class="muted small">
          {uuid && slot !== null ? (
            <a href={galleryUrl(source.id, { q: uuid })} title={path} onClick={onClose}>
              {uuid}
            </a>
          ) : (
            path
          )}
          {slot !== null && ` · slot ${slot}`} · {code}
        </p>
      </div>
    </li>
  );
}

/** Checks a whole source for damage, and lists the findings. */
export function CheckDialog({ source, onClose }: Props): VNode {
  const { result, status, busy } = useJob<Checked>({ url: `/api/sources/${source.id}/check`, doing: "Checking" });
  const { findings = [], errors = 0, warnings = 0 } = result ?? {};
  return (
    <Dialog title={`Check of ${source.name}`} cancels={busy} wide={findings.length > 0} onClose={onClose}>
      {result ? <Verdict {...result} /> : status}
      {findings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list
        <ul class="check-findings" tabIndex={0} aria-label="Findings">
          {findings.map((finding, index) => (
            <Row key={index} finding={finding} source={source} onClose={onClose} />
          ))}
        </ul>
      )}
      {errors + warnings > findings.length && (
        <p class="muted">
          These are the first {formatCount(findings.length)}. The saved list has each entry's warnings.
        </p>
      )}
    </Dialog>
  );
}
