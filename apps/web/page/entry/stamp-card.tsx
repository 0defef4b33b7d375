import type { Stamp } from "@gridlens/j2c";
import { ExternalLink, Images } from "lucide-preact";
import type { VNode } from "preact";
import { galleryUrl } from "../gallery/filters.ts";
import { type Fact, Facts, Swatch, Uuid } from "../parts/facts.tsx";
import { Notice } from "../parts/states.tsx";
import { readableTime } from "../store/zone.ts";
import { useTask } from "../use-task.ts";
import { inWorker } from "./decode.ts";

interface Props {
  stamp: Stamp;
  bytes: Uint8Array;
  uploaderName: string | undefined;
  /** Where to look for more from the uploader. */
  source: string | undefined;
}

/** Who uploaded a texture and when, as far as its stamp says. */
export function StampCard({ stamp, bytes, uploaderName, source }: Props): VNode {
  const { uploader, uploadedAt, originalWidth, originalHeight, color } = stamp;
  const { value: verified } = useTask(async (signal) => color && inWorker({ job: "verify", bytes }, signal), [bytes]);
  const colors = verified?.fits && verified.stampColor ? [verified.stampColor] : (color?.candidates ?? []);
  const facts: Fact[] = [
    ["Name", uploaderName],
    ["Uploader", uploader && <Uuid key="uploader" uuid={uploader} />],
    ["Uploaded", readableTime(uploadedAt)],
    ["Original size", (originalWidth ?? originalHeight) && `${originalWidth ?? "?"} × ${originalHeight ?? "?"}`],
    ["Average colour", colors.length > 0 && colors.map((each) => <Swatch key={each} color={each} />)],
  ];
  return (
    <>
      <Facts facts={facts} />
      {verified?.fits === false && (
        <Notice tone="warning">
          The stamp may be that of another picture. These pixels average <Swatch color={verified.color} />
        </Notice>
      )}
      {uploader && (
        <div class="row">
          {source && (
            <a class="button" href={galleryUrl(source, { uploader })}>
              <Images /> More from this uploader
            </a>
          )}
          <a class="button" href={`secondlife:///app/agent/${uploader}/about`} title="Opens in your viewer">
            <ExternalLink /> Profile
          </a>
        </div>
      )}
      <p class="muted small">A stamp is a claim, not proof: it is unsigned text that anyone can edit.</p>
    </>
  );
}
