import type { Pixels } from "@gridlens/decoder";
import { Download } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { download } from "../../download.ts";
import { Segments } from "../../parts/segments.tsx";
import type { Choice } from "../../parts/select.tsx";
import { Failure } from "../../parts/states.tsx";
import { capital, dimensions, stemOf } from "../../wording.ts";
import { PixelCanvas } from "./pixel-canvas.tsx";
import type { Checked } from "./stages.ts";

const BACKDROPS: Choice[] = [
  ["checker", "Checks"],
  ["black", "Black"],
  ["white", "White"],
  ["opaque", "No alpha"],
];

interface SideProps {
  title: string;
  pixels: Pixels;
  /** The shape to show it in. */
  size: { width: number; height: number };
  backdrop: string;
  children: ComponentChildren;
}

function Side({ title, pixels, size, backdrop, children }: SideProps): VNode {
  const percent = (side: number): string => `${(100 * side) / Math.max(size.width, size.height)}%`;
  const style = { width: percent(size.width), height: percent(size.height) };
  return (
    <figure class="stack">
      <div class="side">
        <div class={backdrop} style={style}>
          <PixelCanvas
            pixels={pixels}
            alpha={backdrop !== "opaque"}
            label={title}
            style={{ width: "100%", height: "100%" }}
          />
        </div>
      </div>
      <figcaption>
        <b>{title}</b> <span class="muted">{children}</span>
      </figcaption>
    </figure>
  );
}

/** The picture before and after its fix, and the fixed file. */
export function Fixing({ checked }: { checked: Checked }): VNode {
  const { name, report, original, fixed } = checked;
  const { fix } = report;
  const [chosen, setBackdrop] = useState<string | null>(null);
  const backdrop = chosen ?? (report.alpha === "data" ? "opaque" : "checker");
  return (
    <section class="card stack" aria-label="Before and after">
      <h2>Fix it first</h2>
      <div class="sides">
        <Side title="Before" pixels={original} size={report} backdrop={backdrop}>
          {dimensions(report)}, {report.format.toUpperCase()}
        </Side>
        {"error" in fix ? (
          <Failure title="It cannot be fixed" error={fix.error} />
        ) : (
          fixed && (
            <Side title="After" pixels={fixed.pixels} size={fix} backdrop={backdrop}>
              {dimensions(fix)}, PNG
              <p>
                {fix.changes.length > 0
                  ? `${capital(fix.changes.join(", "))}.`
                  : "Saved as a PNG, which the viewer takes."}
              </p>
            </Side>
          )
        )}
      </div>
      <div class="row">
        {original.components === 4 && (
          <Segments label="Background" value={backdrop} choices={BACKDROPS} onChange={setBackdrop} />
        )}
        <span class="grow" />
        {fixed && (
          <button type="button" class="primary" onClick={() => download(`${stemOf(name)}.fixed.png`, fixed.png)}>
            <Download /> Download the fixed file
          </button>
        )}
      </div>
    </section>
  );
}
