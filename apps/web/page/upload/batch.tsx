import { countOf, describeError, type ErrorInfo, formatCount } from "@gridlens/core";
import { isImageName, isOtherArtwork } from "@gridlens/pixels/internal";
import type { UploadCheck } from "@gridlens/upload";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Message, Notice } from "../parts/states.tsx";
import { readFile } from "../shell/open-file.ts";
import { byPath, type PickedFile } from "../shell/picked.ts";
import { dimensions } from "../wording.ts";
import { type Choices, requestFindings } from "./check-request.ts";

type Outcome = UploadCheck | { error: ErrorInfo };

/** The check of many files. `outcomes` are those of the first so many `images`. */
export interface Batch {
  images: PickedFile[];
  passedOver: PickedFile[];
  outcomes: Outcome[];
}

/** As on the command line: a file that was chosen is checked, and in a folder the extension decides. */
const isChecked = ({ path }: PickedFile): boolean => !path.includes("/") || isImageName(path) || isOtherArtwork(path);

async function outcomeOf({ file }: PickedFile, choices: Choices, signal: AbortSignal): Promise<Outcome> {
  try {
    return await requestFindings(await readFile(file, "upload"), choices, signal);
  } catch (error) {
    return { error: describeError(error) };
  }
}

/** The last batch, so that it is still there after a look at another view. */
let last: { files: PickedFile[]; maxSize: string; batch: Batch } | undefined;

function batchOf(files: PickedFile[], maxSize: string): Batch {
  if (last?.files === files && last.maxSize === maxSize) return last.batch;
  const sorted = files.toSorted(byPath);
  const batch = {
    images: sorted.filter(isChecked),
    passedOver: sorted.filter((each) => !isChecked(each)),
    outcomes: [],
  };
  last = { files, maxSize, batch };
  return batch;
}

/** Checks the files one at a time, so that only one is ever in memory. It rests while `paused`. */
export function useBatch(files: PickedFile[], maxSize: string, paused: boolean): Batch {
  const batch = batchOf(files, maxSize);
  const [, setDone] = useState({});
  useEffect(() => {
    const run = new AbortController();
    (async () => {
      for (const image of paused ? [] : batch.images.slice(batch.outcomes.length)) {
        const outcome = await outcomeOf(image, { maxSize }, run.signal);
        if (run.signal.aborted) return;
        batch.outcomes.push(outcome);
        setDone({});
      }
    })();
    return () => run.abort();
  }, [batch, paused]);
  return batch;
}

const VERDICTS = {
  good: "ready to upload",
  warning: "with warnings",
  error: "refused by the viewer",
  unread: "could not be read",
};

function verdictOf(outcome: Outcome): keyof typeof VERDICTS {
  if ("error" in outcome) return "unread";
  const worst = outcome.findings[0]?.severity ?? "note";
  return worst === "note" ? "good" : worst;
}

function Summary({ images, outcomes }: Batch): VNode {
  if (images.length === 0) return <Notice tone="error">No image was found among these files.</Notice>;
  if (outcomes.length < images.length) {
    return (
      <Notice tone="note">{`Checking ${formatCount(outcomes.length + 1)} of ${formatCount(images.length)}…`}</Notice>
    );
  }
  const verdicts = outcomes.map(verdictOf);
  const counts = Object.entries(VERDICTS).flatMap(([verdict, words]) => {
    const count = verdicts.filter((each) => each === verdict).length;
    return count > 0 ? `${formatCount(count)} ${words}` : [];
  });
  return (
    <Notice tone={verdicts.every((each) => each === "good") ? "good" : "warning"}>
      <b>{countOf(images.length, "image")}:</b> {counts.join(", ")}.
    </Notice>
  );
}

function Cells({ outcome }: { outcome: Outcome }): VNode {
  const unread = "error" in outcome;
  const refused = verdictOf(outcome) === "error";
  const said = unread
    ? [{ severity: "error", message: outcome.error.message }]
    : outcome.findings.filter(({ severity }) => severity !== "note");
  return (
    <>
      <td>
        {refused && "Refused; mended, "}
        {!unread && dimensions(outcome.upload, outcome.upload.components)}
        {!unread && outcome.upload.higherFee && <p class="muted">Higher fee</p>}
      </td>
      <td>
        {said.length === 0 && <p class="good">Ready to upload.</p>}
        {said.map(({ severity, message }) => (
          <p key={message} class={severity}>
            <Message text={message} />
          </p>
        ))}
      </td>
    </>
  );
}

/** A row for each image that has been checked, which opens it. */
export function BatchList({ batch, onOpen }: { batch: Batch; onOpen(image: PickedFile): void }): VNode {
  const { images, outcomes, passedOver } = batch;
  return (
    <>
      <Summary {...batch} />
      {outcomes.length > 0 && (
        <section class="card">
          <table class="batch" aria-label="Images">
            <thead>
              <tr>
                <th>Image</th>
                <th>Uploads as</th>
                <th>Findings</th>
              </tr>
            </thead>
            <tbody>
              {images.slice(0, outcomes.length).map((image, index) => (
                <tr key={image}>
                  <td>
                    <button type="button" onClick={() => onOpen(image)}>
                      {image.path}
                    </button>
                  </td>
                  <Cells outcome={outcomes[index] as Outcome} />
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
      {passedOver.length > 0 && (
        <details>
          <summary>Passed over {countOf(passedOver.length, "file")} without the extension of an image</summary>
          {passedOver.map(({ path }) => (
            <p key={path} class="muted one-line">
              {path}
            </p>
          ))}
        </details>
      )}
    </>
  );
}
