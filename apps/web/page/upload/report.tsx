import { formatBytes } from "@gridlens/core";
import type { AlphaKind, MaterialMap, UploadLoss } from "@gridlens/upload";
import { ArrowDown } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { UploadReport } from "../../src/api.ts";
import { type Fact, Facts, Swatch } from "../parts/facts.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { dimensions } from "../wording.ts";
import type { Checked } from "./check-request.ts";
import { Comparison } from "./comparison.tsx";
import { Mending } from "./mending.tsx";
import { ToSearch } from "./search-card.tsx";

const ALPHAS: Record<AlphaKind, string> = {
  none: "None",
  opaque: "Present, but all solid",
  "nearly-opaque": "Solid but for a few pixels",
  mask: "Clear or solid, fit for masking",
  blend: "Translucent, needs blending",
  invisible: "All clear",
  data: "Data of the map, not transparency",
};

/** What each kind of map is called. */
export const MAP_NAMES: Record<MaterialMap["kind"], string> = {
  normal: "Normal map",
  orm: "Occlusion-roughness-metal map",
  specular: "Specular map",
};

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

function lossFacts({ bytes, psnr, maxError, angle }: UploadLoss): Fact[] {
  const facts: Fact[] = [
    ["Compressed", formatBytes(bytes)],
    ["Quality (PSNR)", psnr === null ? "Nothing is lost" : `${psnr.toFixed(1)} dB`],
    ["Largest error", `${maxError.map((error, c) => `${"RGBA"[c]} ${error}`).join(", ")}, of 255`],
  ];
  if (angle) facts.push(["Normals turn", `${angle.mean.toFixed(1)}° on average, ${angle.max.toFixed(1)}° at most`]);
  return facts;
}

function uploadFacts({ upload, alpha, map }: UploadReport): Fact[] {
  const stretch = Math.round(100 * Math.abs(upload.aspectChange));
  return [
    ["Texture", dimensions(upload, upload.components)],
    ["Taken as", map ? `${MAP_NAMES[map.kind]}${map.by === "choice" ? "" : `, by its ${map.by}`}` : "A picture"],
    ["Proportions", stretch === 0 ? "Kept" : `${stretch}% ${upload.aspectChange > 0 ? "wider" : "narrower"}`],
    ["Alpha", ALPHAS[alpha]],
    ["Fee", upload.higherFee ? "The higher one" : "Standard"],
    ["GPU memory", formatBytes(upload.gpuBytes)],
    ["Average colour", <Swatch key="color" color={upload.color} />],
    ...(upload.loss ? lossFacts(upload.loss) : []),
  ];
}

/** The findings, the texture that an upload makes, and the picture before and after mending. */
export function Report({ checked, pending }: { checked: Checked; pending: boolean }): VNode {
  const { findings, fix } = checked.report;
  const refused = findings.some(({ severity }) => severity === "error");
  const mendable = "changes" in fix && (fix.changes.length > 0 || refused);
  const mending = useRef<HTMLDivElement>(null);
  return (
    <div class="report">
      <div class="stack">
        <Findings findings={findings} />
        <div class="row jumps">
          {mendable && (
            // On most screens the mended picture lies below the window's edge.
            <button type="button" onClick={() => mending.current?.scrollIntoView({ block: "center" })}>
              <ArrowDown /> Show it mended
            </button>
          )}
          <ToSearch />
        </div>
        <section class="card stack">
          <h2>{refused ? "Once the viewer takes it" : "Uploaded as it is"}</h2>
          <Facts facts={uploadFacts(checked.report)} />
          <p class="muted">The compression is an estimate of the result of Kakadu, the viewer's encoder.</p>
        </section>
      </div>
      <div class="stack">
        <Comparison checked={checked} />
        {(mendable || "error" in fix) && (
          <div ref={mending}>
            <Mending checked={checked} pending={pending} />
          </div>
        )}
      </div>
    </div>
  );
}
