import "./start.css";
import { countOf, describePassedOver, VERSION } from "@gridlens/core";
import { ChevronRight, CircleAlert, Folder, HardDrive, X } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SourceInfo } from "../../src/api.ts";
import { isLocalSource } from "../local/address.ts";
import { IconButton } from "../parts/icon-button.tsx";
import { Failure, Loading, Message, Notice } from "../parts/states.tsx";
import { STANDALONE } from "../standalone.ts";
import { useTitle } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { closeSource, labelOf, sources, useSources } from "../store/sources.ts";
import { HowToBegin } from "./how-to-begin.tsx";
import { LicencesLink } from "./licences.tsx";
import { Preview } from "./preview.tsx";

/** A preview has the server read the whole source, so only so many get one. */
const PREVIEWS = 4;

function SourceCard({ preview, title, ...listed }: SourceInfo & { preview: boolean; title: string }): VNode {
  const [read, setRead] = useState<SourceInfo | null>(null);
  const { id, name, path, titles = [], isLoose, count, passedOver, error } = read ?? listed;
  const passed = describePassedOver(passedOver ?? {});
  const Icon = error ? CircleAlert : isLoose ? Folder : HardDrive;
  const facts = [...titles, ...(count === null ? [] : [countOf(count, "entry", "entries")])];
  return (
    <a class={error ? "card source failed" : "card source"} href={error ? undefined : `/gallery/${id}`}>
      <Icon class="kind" />
      <div class="grow">
        <h3 class="one-line">{title}</h3>
        <p>{error ? <Message text={error.message} /> : facts.join(" · ")}</p>
        {passed && <p class="muted small">Passed over {passed}</p>}
        {path !== name && (
          <p class="one-line muted small" title={path}>
            {path}
          </p>
        )}
      </div>
      {!error && <ChevronRight />}
      {!error && preview && <Preview source={id} onRead={setRead} />}
    </a>
  );
}

function SourceGroup({ title, sources }: { title: string; sources: SourceInfo[] }): VNode | null {
  if (sources.length === 0) return null;
  return (
    <section class="stack">
      <h2>{title}</h2>
      <div class="sources">
        {sources.map((source, index) => (
          <div key={source.id} class="source-slot">
            <SourceCard {...source} title={labelOf(source)} preview={source.origin === "given" && index < PREVIEWS} />
            {isLocalSource(source.id) && (
              <IconButton quiet icon={X} label={`Close ${labelOf(source)}`} onClick={() => closeSource(source.id)} />
            )}
          </div>
        ))}
      </div>
    </section>
  );
}

/** The first view: what can be opened, and how to begin. */
export function Start(): VNode {
  const { error, pending, retry } = useSources();
  const from = (origin: SourceInfo["origin"]): SourceInfo[] => sources.value.filter((each) => each.origin === origin);
  useTitle("");
  return (
    <div class="view" ref={useScroll("start")}>
      <div class="column stack">
        <header class="welcome">
          <h1>Textures, caches and shapes</h1>
          <p class="muted">
            From Second Life and OpenSimulator. Nothing leaves this computer, and no cache is changed.
          </p>
        </header>

        {error && <Failure title="The caches cannot be listed" error={error} retry={retry} />}
        <SourceGroup title="Opened" sources={from("given")} />
        <SourceGroup title="Found on this computer" sources={from("found")} />
        {pending && <Loading>Looking for caches…</Loading>}
        {!STANDALONE && !pending && !error && sources.value.length === 0 && (
          <Notice tone="note">No viewer cache was found on this computer.</Notice>
        )}
        <HowToBegin />
        <footer class="muted small">
          gridlens {VERSION} · <LicencesLink />
        </footer>
      </div>
    </div>
  );
}
