import "./matches.css";
import { countOf, formatCount } from "@gridlens/core";
import type { Transform } from "@gridlens/imaging";
import { ScanSearch } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { EntryDetail, Match, Progress } from "../../src/api.ts";
import type { SearchAnswer } from "../../src/search-api.ts";
import { entryUrl } from "../gallery/filters.ts";
import { titleOf } from "../gallery/tile.tsx";
import { Picture } from "../parts/picture.tsx";
import { Select } from "../parts/select.tsx";
import { Message, Notice, Warnings } from "../parts/states.tsx";
import { useSources } from "../shell/sources.ts";
import { useTask } from "../use-task.ts";
import { NotSearched } from "./not-searched.tsx";
import { searchSource } from "./search-request.ts";

const TRANSFORMS: Record<Transform, string> = {
  none: "",
  flip: "mirrored",
  "flip-vertical": "mirrored top to bottom",
  "rotate-90": "turned right",
  "rotate-180": "upside down",
  "rotate-270": "turned left",
  transpose: "mirrored and turned",
  transverse: "mirrored and turned",
};

interface Props {
  /** A texture or an image file. */
  bytes: Uint8Array<ArrayBuffer>;
  /** The words on the button. */
  label: string;
  /** The source to offer first. */
  source: string | undefined;
  /** The entry that the picture is of, which is no find. */
  except?: EntryDetail;
}

const KEPT_ANSWERS = 8;

/** The last answers by their entry or file, so that one is still there after a look at one of its matches. */
const answers = new Map<unknown, { source: string; found: SearchAnswer }>();

function remember(key: unknown, source: string, found: SearchAnswer): void {
  answers.delete(key);
  answers.set(key, { source, found });
  for (const old of [...answers.keys()].slice(0, -KEPT_ANSWERS)) answers.delete(old);
}

function MatchRow({ source, match: { entry, score, transform, weak } }: { source: string; match: Match }): VNode {
  const likeness = [`Score ${score.toFixed(2)}`, TRANSFORMS[transform], weak && "by its thumbnail only"];
  const stamp = [entry.uploadedAt?.slice(0, 10), entry.uploaderName ?? entry.uploader].filter(Boolean).join(" · ");
  return (
    <li>
      <a class="tile match" href={entryUrl(source, entry.id)}>
        <Picture source={source} tile={entry} />
        <span class="grow">
          <b class="one-line">{titleOf(entry)}</b>
          <span class="one-line">{likeness.filter(Boolean).join(", ")}</span>
          <span class="one-line muted">{stamp || "No stamp"}</span>
        </span>
      </a>
    </li>
  );
}

function Found({ source, found, except }: { source: string; found: SearchAnswer; except?: EntryDetail }): VNode {
  const matches = found.matches.filter(({ entry }) => source !== except?.source.id || entry.id !== except.id);
  const count = matches.length === 0 ? `No ${except ? "other " : ""}copy` : countOf(matches.length, "copy", "copies");
  if (found.tooPlain) return <Notice tone="note">This picture has too little detail to be told from others.</Notice>;
  return (
    <>
      <p role="status">
        {found.searched === 0
          ? "Nothing was searched: no picture could be read there"
          : `${count} among ${countOf(found.searched, "picture")}`}
        .{found.more && " There are more, which are less alike."}
      </p>
      <NotSearched {...found} />
      <Warnings messages={found.warnings} />
      {matches.length > 0 && (
        <ul class="matches" aria-label="Matches">
          {matches.map((match) => (
            <MatchRow key={match.entry.id} source={source} match={match} />
          ))}
        </ul>
      )}
      {matches.length > 0 && !except && <p class="muted small">{found.caution}</p>}
    </>
  );
}

/** Searches a source for copies of a picture, and lists them. */
export function Search({ bytes, label, source: offered, except }: Props): VNode {
  const sources = useSources(except ? "given" : undefined);
  const key = except ? entryUrl(except.source.id, except.id) : bytes;
  const [chosen, setChosen] = useState(answers.get(key)?.source ?? offered);
  const [wanted, setWanted] = useState(false);
  const [progress, setProgress] = useState<Progress | null>(null);
  const choices = new Map(
    [except?.source ?? [], sources.value?.sources ?? []]
      .flat()
      .flatMap(({ id, name, error }) => (error ? [] : [[id, name] as const])),
  );
  const source = chosen ?? [...choices.keys()][0];
  const { error, pending, retry } = useTask(
    async (signal) => {
      setProgress(null);
      if (wanted && source) remember(key, source, await searchSource(source, bytes, signal, setProgress));
    },
    [bytes, source, wanted],
  );
  if (!source) {
    return (
      <p class="muted">
        {sources.pending ? (
          "Looking for caches…"
        ) : (
          <Message text="no cache is open; start `gridlens serve` with the path of one to search it" />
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
  return (
    <>
      <div class="row search-row">
        <button type="button" onClick={() => (wanted && !pending ? retry() : setWanted(!wanted))}>
          <ScanSearch /> {running ? "Stop" : label}
        </button>
        <span class="muted">in</span>
        {choices.size > 1 ? (
          <Select bare label="Cache to search" value={source} choices={[...choices]} onChange={choose} />
        ) : (
          <span class="one-line">{choices.get(source)}</span>
        )}
      </div>
      {running && (
        <label class="muted small">
          <progress max={progress?.total ?? 1} value={progress?.total ? progress.done : undefined} />
          Searching… {progress && formatCount(progress.done)} {progress?.total && `of ${formatCount(progress.total)}`}
        </label>
      )}
      {error && (
        <Notice tone="error">
          <Message text={error.message} />
        </Notice>
      )}
      {!running && !error && answer?.source === source && <Found {...answer} except={except} />}
    </>
  );
}
