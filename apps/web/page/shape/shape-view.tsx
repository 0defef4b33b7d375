import "./shape.css";
import { PersonStanding } from "lucide-preact";
import type { VNode } from "preact";
import { galleryUrl } from "../gallery/filters.ts";
import { DropZone } from "../parts/file-choice.tsx";
import { openFile } from "../shell/open-file.ts";
import { useTitle } from "../store/place.ts";
import { lastGallery } from "../store/sources.ts";
import { titleOf } from "./draft.ts";
import { editor } from "./editor.ts";
import { PasteCard } from "./paste-card.tsx";
import { Workshop } from "./workshop.tsx";

/** The ways to begin. */
function Welcome(): VNode {
  const source = lastGallery.value?.source;
  const others = (
    <>
      {source && (
        <a class="button" href={galleryUrl(source, { type: "bodypart,shape" })}>
          Pick one from the cache
        </a>
      )}
      <button type="button" onClick={() => editor.openNew()}>
        Start a new shape
      </button>
      <PasteCard />
    </>
  );
  return (
    <div class="view">
      <div class="column stack">
        <header class="welcome">
          <h1>Shape</h1>
          <p class="muted">Edit, compare and convert an avatar shape without logging in.</p>
        </header>
        <DropZone
          icon={PersonStanding}
          title="Drop a shape here"
          onFile={(file) => openFile(file, "shape")}
          also={others}
        >
          The XML that a viewer exports, a style card, a wearable, VisualParams bytes, JSON or CSV. Drop a rigged mesh
          body or garment too, to see it worn. Your files are never changed.
        </DropZone>
      </div>
    </div>
  );
}

export function ShapeView(): VNode {
  const work = editor.current.value;
  useTitle(work ? titleOf(work.draft) : "Shape");
  return work ? <Workshop work={work} /> : <Welcome />;
}
