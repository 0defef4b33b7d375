import "./evidence.css";
import type { Discrepancy } from "@gridlens/evidence";
import { signal } from "@preact/signals";
import { FileCheck } from "lucide-preact";
import type { VNode } from "preact";
import { FilesButton } from "../parts/file-choice.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Empty } from "../parts/states.tsx";
import { useDropTarget } from "../shell/drop-target.ts";
import type { PickedFile } from "../shell/picked.ts";
import { complaint } from "../store/messages.ts";
import { parameter, useTitle } from "../store/place.ts";
import { sourceChoices, useSources } from "../store/sources.ts";
import { capital, sentence } from "../wording.ts";
import { narrow, Sheet } from "./sheet.tsx";

const extraction = signal<PickedFile[]>([]);

function take(files: PickedFile[]): void {
  const tops = new Set(files.map(({ path }) => path.split("/", 1)[0]));
  complaint.value =
    tops.size === 1 ? null : 'choose one zip, or the one folder that has the file "manifest.jsonl" in it';
  if (tops.size !== 1) return;
  extraction.value = files;
  narrow({ kind: "" }, { replace: true });
}

/** Checks saved files against their manifest, and against the cache that they came from. */
export function VerifyView(): VNode {
  const [files, { sources }] = [extraction.value, useSources()];
  const name = files[0]?.path.split("/", 1)[0];
  const source = sources.find(({ id }) => id === parameter("against"))?.id;
  const choices: Choice[] = [["", "No cache"], ...sourceChoices(sources)];
  useTitle("Verify saved files");
  const buttons = (
    <>
      <FilesButton primary={!name} take="one" onFiles={take}>
        Choose a zip
      </FilesButton>
      <FilesButton take="folder" onFiles={take}>
        Choose a folder
      </FilesButton>
    </>
  );
  return (
    <div class="view evidence" ref={useDropTarget({ invitation: "Drop to verify", take })}>
      <div class="stack">
        <h1>{name ? `Verify ${name}` : "Verify saved files"}</h1>
        {name ? (
          <>
            <div class="row choices">
              <Select
                label="Also check the cache that they came from"
                value={source ?? ""}
                choices={choices}
                onChange={(against) => narrow({ against, kind: "" })}
              />
              {buttons}
            </div>
            <Sheet<Discrepancy>
              request={{
                operation: "cache verify",
                args: [{ files }],
                options: { source: source && { source, fresh: true } },
              }}
              title={`Verification of ${name}`}
              found="warning"
              by={["status", "What is wrong"]}
              columns={[
                ["Status", ({ status }) => capital(status)],
                ["Where", ({ scope }) => (scope === "source" ? "In the cache" : "In the saved files")],
                ["File", ({ file, path }) => <code>{file ?? path}</code>],
                ["Details", ({ message }) => sentence(message)],
              ]}
            />
          </>
        ) : (
          <section class="drop-zone">
            <Empty icon={FileCheck} title="Drop the zip or the folder here">
              <p>
                When a gallery is saved as <b>Exact files</b>, a list of their checksums goes with them. This shows
                whether any file has changed or gone missing since then.
              </p>
              <div class="row">{buttons}</div>
            </Empty>
          </section>
        )}
      </div>
    </div>
  );
}
