import "./matches.css";
import { formatCount } from "@gridlens/core";
import { ScanSearch } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { EntryDetail } from "../../src/api.ts";
import type { SearchAnswer, SearchProgress } from "../../src/search-api.ts";
import { entryUrl } from "../gallery/filters.ts";
import { Select } from "../parts/select.tsx";
import { Message, Notice } from "../parts/states.tsx";
import { byPath, type PickedFile } from "../shell/picked.ts";
import { place } from "../store/place.ts";
import { sourceChoices, useSources } from "../store/sources.ts";
import { useTask } from "../use-task.ts";
import { ChoosePictures } from "./choose-pictures.tsx";
import { Found, FoundOfSeveral, MatchList } from "./found.tsx";
import { searchSource } from "./search-request.ts";

interface Props {
  /** A texture or an image, or several files. The same object finds its last answer again. */
  sought: Uint8Array<ArrayBuffer> | File | PickedFile[];
  /** The words on the button. */
  label: string;
  /** The source to offer first. */
  source: string | undefined;
  /** The entry that the picture is of, which is no find. */
  except?: EntryDetail;
}

interface Answer {
  source: string;
  found: SearchAnswer;
  /** Of the files, where several were searched for. */
  names: string[] | undefined;
}

const KEPT_ANSWERS = 8;

/** The last answers by their entry or file, so that one is still there after a look at one of its matches. */
const answers = new Map<unknown, Answer>();

/** The search that was left for the gallery, where its matches are. */
let left: unknown;

function remember(key: unknown, answer: Answer): void {
  answers.delete(key);
  answers.set(key, answer);
  for (const old of [...answers.keys()].slice(0, -KEPT_ANSWERS)) answers.delete(old);
}

/** Searches a source for copies of a picture, and lists them. */
export function Search({ sought, label, source: offered, except }: Props): VNode {
  const sources = useSources();
  const key = except ? entryUrl(except.source.id, except.id) : sought;
  const [chosen, setChosen] = useState(answers.get(key)?.source ?? offered);
  const [wanted, setWanted] = useState(false);
  const [files, setFiles] = useState<PickedFile[]>();
  const [progress, setProgress] = useState<SearchProgress | null>(null);
  const open = sources.sources;
  const choices = new Map([
    ...(except ? [[except.source.id, except.source.name] as const] : []),
    ...sourceChoices(open),
  ]);
  const source = chosen ?? [...choices.keys()][0];
  const { error, pending, retry } = useTask(
    async (signal) => {
      setProgress(null);
      if (!wanted || !source || files?.length === 0) return;
      const given = files ?? sought;
      const blobs = Array.isArray(given) ? given.map(({ file }) => file) : [new Blob([given])];
      const found = await searchSource(source, blobs, signal, setProgress);
      remember(key, { source, found, names: Array.isArray(given) ? given.map(({ path }) => path) : undefined });
    },
    [sought, files, source, wanted],
  );
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (except) return;
    if (left === key && answers.has(key)) row.current?.scrollIntoView();
    return () => {
      left = place.value.pathname.startsWith("/gallery/") ? key : undefined;
    };
  }, [key]);
  if (!source) {
    return (
      <p class="muted">
        {sources.pending ? (
          "Looking for caches…"
        ) : (
          <Message text="no cache is open; to search one, open it on the Start page and come back here" />
        )}
      </p>
    );
  }

  const running = wanted && pending;
  const answer = answers.get(key);
  const choose = (id: string): void => {
    setWanted(false);
    setChosen(id);
  };
  const searchFor = (chosenFiles: PickedFile[]): void => {
    setFiles(chosenFiles.toSorted(byPath));
    setWanted(true);
  };
  const press = (): void => {
    if (wanted && !pending && !files) retry();
    setFiles(undefined);
    setWanted(!running);
  };
  const shown = !running && !error && files?.length !== 0 && answer?.source === source && answer;
  return (
    <>
      <div ref={row} class="row search-row">
        <button type="button" onClick={press}>
          <ScanSearch /> {running ? "Stop" : label}
        </button>
        <span class="muted">in</span>
        {choices.size > 1 ? (
          <Select bare label="Cache to search" value={source} choices={[...choices]} onChange={choose} />
        ) : (
          <span class="one-line">{choices.get(source)}</span>
        )}
      </div>
      {!except && !Array.isArray(sought) && !running && (
        <p class="muted small">
          Or search for <ChoosePictures onChoose={searchFor} /> or <ChoosePictures folder onChoose={searchFor} /> at
          once.
        </p>
      )}
      {files?.length === 0 && <Notice tone="note">No picture was chosen.</Notice>}
      {running && (
        <label class="muted small">
          <progress max={progress?.total ?? 1} value={progress?.total ? progress.done : undefined} />
          Searching… {progress && formatCount(progress.done)} {progress?.total && `of ${formatCount(progress.total)}`}
        </label>
      )}
      {running && progress?.early && <MatchList source={source} matches={progress.early} label="Found so far" />}
      {error && (
        <Notice tone="error">
          <Message text={error.message} />
        </Notice>
      )}
      {shown &&
        (shown.names ? <FoundOfSeveral {...shown} names={shown.names} /> : <Found {...shown} except={except} />)}
    </>
  );
}
