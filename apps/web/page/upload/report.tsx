import { formatBytes } from "@gridlens/core";
import type { AlphaKind } from "@gridlens/imaging";
import { Download } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { UploadReport } from "../../src/api.ts";
import { download } from "../download.ts";
import { type Fact, Facts, Swatch } from "../parts/facts.tsx";
import { Segments } from "../parts/segments.tsx";
import type { Choice } from "../parts/select.tsx";
import { Failure, Message, Notice } from "../parts/states.tsx";
import { useObjectUrl } from "../use-object-url.ts";
import { capital, dimensions, stemOf } from "../wording.ts";

/** The server's answer about an image. `after` is missing where it cannot be mended. */
export interface Checked {
  name: string;
  report: UploadReport;
  pictures: { before: Blob; after?: Blob; beforeOpaque?: Blob; afterOpaque?: Blob };
}

const ALPHAS: Record<AlphaKind, string> = {
  none: "None",
  opaque: "Present, but all solid",
  "nearly-opaque": "Solid but for a few pixels",
  mask: "Clear or solid, fit for masking",
  blend: "Translucent, needs blending",
  invisible: "All clear",
  data: "Data of the map, not transparency",
};
const BACKDROPS: Choice[] = [
  ["checker", "Checks"],
  ["black", "Black"],
  ["white", "White"],
  ["opaque", "No alpha"],
];

function Side({
  title,
  png,
  backdrop,
  children,
}: {
  title: string;
  png: Blob;
  backdrop: string;
  children: ComponentChildren;
}): VNode {
  return (
    <figure class="stack">
      <img class={backdrop} src={useObjectUrl(png)} alt={title} />
      <figcaption>
        <b>{title}</b> <span class="muted">{children}</span>
      </figcaption>
    </figure>
  );
}

function Findings({ findings }: Pick<UploadReport, "findings">): VNode {
  return (
    <section class="stack findings" aria-label="Findings">
      {findings.every(({ severity }) => severity === "note") && (
        <Notice tone="good">
          <b>Ready to upload.</b>
        </Notice>
      )}
      {findings.map(({ code, severity, message, advice }) => (
        <Notice key={code} tone={severity}>
          <b>
            <Message text={message} />
          </b>
          <p>
            <Message text={advice} />
          </p>
        </Notice>
      ))}
    </section>
  );
}

/** The findings, the texture that an upload makes, and the picture before and after mending. */
export function Report({ name, report, pictures, pending }: Checked & { pending: boolean }): VNode {
  const [backdrop, setBackdrop] = useState("checker");
  const { upload, fix } = report;
  const { before, after, beforeOpaque, afterOpaque } = pictures;
  const opaque = backdrop === "opaque";
  const stretch = Math.round(100 * Math.abs(upload.aspectChange));
  const facts: Fact[] = [
    ["Texture", dimensions(upload, upload.components)],
    ["Proportions", stretch === 0 ? "Kept" : `${stretch}% ${upload.aspectChange > 0 ? "wider" : "narrower"}`],
    ["Alpha", ALPHAS[report.alpha]],
    ["Fee", upload.higherFee ? "The higher one" : "Standard"],
    ["GPU memory", formatBytes(upload.gpuBytes)],
    ["Average colour", <Swatch key="color" color={upload.color} />],
  ];
  return (
    <div class="report">
      <div class="stack">
        <Findings findings={report.findings} />
        <section class="card stack">
          <h2>Uploaded as it is</h2>
          <Facts facts={facts} />
        </section>
      </div>
      <section class="card stack" aria-label="Before and after">
        <div class="sides">
          <Side title="Before" png={(opaque && beforeOpaque) || before} backdrop={backdrop}>
            {dimensions(report)}, {report.format.toUpperCase()}
          </Side>
          {"error" in fix ? (
            <Failure title="It cannot be mended" error={fix.error} />
          ) : (
            after && (
              <Side title="After" png={(opaque && afterOpaque) || after} backdrop={backdrop}>
                {dimensions(fix)}, PNG
                <p>
                  {fix.changes.length > 0 ? `${capital(fix.changes.join(", "))}.` : "The picture needed no change."}
                </p>
              </Side>
            )
          )}
        </div>
        <div class="row">
          {beforeOpaque && <Segments label="Background" value={backdrop} choices={BACKDROPS} onChange={setBackdrop} />}
          <span class="grow" />
          {after && (
            <button
              type="button"
              class="primary"
              disabled={pending}
              onClick={() => download(`${stemOf(name)}.fixed.png`, after)}
            >
              <Download /> Download the mended file
            </button>
          )}
        </div>
      </section>
    </div>
  );
}
