import "./start.css";
import { countOf, describePassedOver } from "@gridlens/core";
import { Archive, ChevronRight, CircleAlert, FileSearch, Folder, HardDrive } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SourceInfo } from "../../src/api.ts";
import { DropZone } from "../parts/file-choice.tsx";
import { Failure, Loading, Message } from "../parts/states.tsx";
import { openFile } from "../shell/open-file.ts";
import { useTitle } from "../shell/place.ts";
import { useSources } from "../shell/sources.ts";
import { STORE_NAMES } from "../wording.ts";
import { HowToBegin } from "./how-to-begin.tsx";
import { Preview } from "./preview.tsx";

/** A preview has the server read the whole source, so only so many get one. */
const PREVIEWS = 4;

function SourceCard({ preview, ...listed }: SourceInfo & { preview: boolean }): VNode {
  const [read, setRead] = useState<SourceInfo | null>(null);
  const { id, name, path, stores, count, passedOver, error } = read ?? listed;
  const passed = describePassedOver(passedOver ?? {});
  const Icon = error ? CircleAlert : stores[0] === "archive" ? Archive : stores[0] === "folder" ? Folder : HardDrive;
  const facts = [
    ...stores.map((kind) => STORE_NAMES[kind]),
    ...(count === null ? [] : [countOf(count, "entry", "entries")]),
  ];
  return (
    <a class={error ? "card source failed" : "card source"} href={error ? undefined : `/gallery/${id}`}>
      <Icon class="kind" />
      <div class="grow">
        <h3 class="one-line">{name}</h3>
        <p>{error ? <Message text={error.message} /> : facts.join(" · ")}</p>
        {passed && <p class="muted small">Passed over {passed}</p>}
        <p class="one-line muted small" title={path}>
          {path}
        </p>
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
          <SourceCard key={source.id} {...source} preview={source.origin === "given" && index < PREVIEWS} />
        ))}
      </div>
    </section>
  );
}

/** The first view: what can be opened, and how to begin. */
export function Start(): VNode {
  const given = useSources("given");
  const { value: all, error, pending, retry } = useSources();
  const value = all ?? given.value;
  const from = (origin: SourceInfo["origin"]): SourceInfo[] =>
    value?.sources.filter((each) => each.origin === origin) ?? [];
  useTitle("");
  return (
    <div class="view">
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
        {all?.sources.length === 0 && <HowToBegin />}
        <DropZone icon={FileSearch} title="Drop a file here" onFile={openFile}>
          A texture shows who uploaded it, an image gets an upload check, and a shape opens in the editor.
        </DropZone>
        <footer class="muted small">
          gridlens {value?.version} ·{" "}
          <a href="/licenses.txt" target="_blank" rel="noopener">
            Licences of the libraries in this page
          </a>
        </footer>
      </div>
    </div>
  );
}
