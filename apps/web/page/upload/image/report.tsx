import { formatBytes } from "@gridlens/core";
import type { UploadReport } from "@gridlens/operations/upload/image/stages-task";
import type { AlphaKind, MaterialMap, UploadLoss } from "@gridlens/upload";
import { feeOf, type Plan, textureCharge } from "@gridlens/upload/internal";
import { ArrowDown } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { type Fact, Facts, Swatch } from "../../parts/facts.tsx";
import { dimensions } from "../../wording.ts";
import { Findings } from "../findings.tsx";
import { ToSearch } from "../search-card.tsx";
import { Comparison } from "./comparison.tsx";
import { Fixing } from "./fixing.tsx";
import type { Checked } from "./stages.ts";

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

function lossFacts({ bytes, psnr, maxError, angle }: UploadLoss): Fact[] {
  const facts: Fact[] = [
    ["Compressed", formatBytes(bytes)],
    ["Quality (PSNR)", psnr === null ? "Nothing is lost" : `${psnr.toFixed(1)} dB`],
    ["Largest error", `${maxError.map((error, c) => `${"RGBA"[c]} ${error}`).join(", ")}, of 255`],
  ];
  if (angle) facts.push(["Normals turn", `${angle.mean.toFixed(1)}° on average, ${angle.max.toFixed(1)}° at most`]);
  return facts;
}

function uploadFacts({ upload, alpha, map }: UploadReport, plan: Plan): Fact[] {
  const stretch = Math.round(100 * Math.abs(upload.aspectChange));
  return [
    ["Texture", dimensions(upload, upload.components)],
    ["Taken as", map ? `${MAP_NAMES[map.kind]}${map.by === "choice" ? "" : `, by its ${map.by}`}` : "A picture"],
    ["Proportions", stretch === 0 ? "Kept" : `${stretch}% ${upload.aspectChange > 0 ? "wider" : "narrower"}`],
    ["Alpha", ALPHAS[alpha]],
    ["Fee", `L$${feeOf([textureCharge(upload)], plan)}${upload.higherFee ? ", the higher one" : ""}`],
    ["GPU memory", formatBytes(upload.gpuBytes)],
    ["Average colour", <Swatch key="color" color={upload.color} />],
    ...(upload.loss ? lossFacts(upload.loss) : []),
  ];
}

/** The findings, the texture that an upload makes, and the picture before and after its fix. */
export function ImageReport({ checked, plan, canSearch }: { checked: Checked; plan: Plan; canSearch: boolean }): VNode {
  const { findings, fix } = checked.report;
  const refused = findings.some(({ severity }) => severity === "error");
  const canFix = "changes" in fix && (fix.changes.length > 0 || refused);
  const fixing = useRef<HTMLDivElement>(null);
  return (
    <div class="report">
      <div class="stack">
        <Findings findings={findings} />
        <div class="row jumps">
          {canFix && (
            // On most screens the fixed picture lies below the window's edge.
            <button type="button" onClick={() => fixing.current?.scrollIntoView({ block: "center" })}>
              <ArrowDown /> Show it fixed
            </button>
          )}
          {canSearch && <ToSearch />}
        </div>
        <section class="card stack">
          <h2>{refused ? "Once the viewer takes it" : "Uploaded as it is"}</h2>
          <Facts facts={uploadFacts(checked.report, plan)} />
          <p class="muted">The compression is an estimate of the result of Kakadu, the viewer's encoder.</p>
        </section>
      </div>
      <div class="stack">
        <Comparison checked={checked} />
        {(canFix || "error" in fix) && (
          <div ref={fixing}>
            <Fixing checked={checked} />
          </div>
        )}
      </div>
    </div>
  );
}
