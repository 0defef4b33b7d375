import { countOf, formatCount } from "@gridlens/core";
import type { Transform } from "@gridlens/match";
import { describeCommon, describeUses, KINDS } from "@gridlens/match/internal";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { EntryDetail } from "../../src/api.ts";
import type { PictureAnswer, PlacedMatch, SearchAnswer } from "../../src/search-api.ts";
import { entryUrl } from "../gallery/filters.ts";
import { titleOf } from "../gallery/tile.tsx";
import { Picture } from "../parts/picture.tsx";
import { Notice, Warnings } from "../parts/states.tsx";
import { Comparison } from "./comparison.tsx";
import { NotSearched } from "./not-searched.tsx";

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

function MatchRow({
  source,
  match,
  preview,
  aspect,
}: { source: string; match: PlacedMatch } & Pick<PictureAnswer, "preview" | "aspect">): VNode {
  const { entry, score, transform, weak, kind = "copy", commonTo, usedBy } = match;
  const [open, setOpen] = useState(false);
  const likeness = [
    `Score ${score.toFixed(2)}`,
    kind !== "copy" && KINDS[kind],
    TRANSFORMS[transform],
    weak && "by its thumbnail only",
  ];
  const uploader = entry.uploaderName ?? entry.uploader;
  const stamp = [entry.uploadedAt?.slice(0, 10), uploader && `by ${uploader}`].filter(Boolean).join(" ");
  return (
    <li>
      <a class="tile match" href={entryUrl(source, entry.id)}>
        <Picture source={source} tile={entry} />
        <span class="grow">
          <b class="one-line">{titleOf(entry)}</b>
          <span>{likeness.filter(Boolean).join(", ")}</span>
          <span class="muted">{stamp ? `Stamped ${stamp}` : "No stamp"}</span>
        </span>
      </a>
      {commonTo && <p class="muted small">{describeCommon(commonTo)}</p>}
      {usedBy && <p class="muted small">Used as {describeUses(usedBy)}.</p>}
      {preview && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary class="small">Compare</summary>
          {open && <Comparison source={source} match={match} preview={preview} aspect={aspect} />}
        </details>
      )}
    </li>
  );
}

/** A list of matches. With a `preview` of what was searched for, each can be compared with it. */
export function MatchList({
  source,
  matches,
  preview,
  aspect,
  label,
}: { source: string; label: string } & Pick<PictureAnswer, "matches" | "preview" | "aspect">): VNode {
  return (
    <ul class="matches" aria-label={label}>
      {matches.map((match, i) => (
        <MatchRow key={`${match.entry.id} ${i}`} source={source} match={match} preview={preview} aspect={aspect} />
      ))}
    </ul>
  );
}

const NOTHING_SEARCHED = "Nothing was searched: no picture could be read there";

/** The answer for one picture. */
export function Found({ source, found, except }: { source: string; found: SearchAnswer; except?: EntryDetail }): VNode {
  const matches = found.matches.filter(({ entry }) => source !== except?.source.id || entry.id !== except.id);
  const count = matches.length === 0 ? `No ${except ? "other " : ""}copy` : countOf(matches.length, "copy", "copies");
  if (found.tooPlain) return <Notice tone="note">This picture has too little detail to be told from others.</Notice>;
  return (
    <>
      <p role="status">
        {found.searched === 0 ? NOTHING_SEARCHED : `${count} among ${countOf(found.searched, "picture")}`}.
        {found.more && " There are more, which are less alike."}
      </p>
      <NotSearched {...found} />
      <Warnings messages={found.warnings} />
      {matches.length > 0 && (
        <MatchList source={source} matches={matches} preview={found.preview} aspect={found.aspect} label="Matches" />
      )}
      {matches.length > 0 && !except && <p class="muted small">{found.caution}</p>}
    </>
  );
}

/** The answer for several pictures, which names those that found nothing. */
export function FoundOfSeveral({
  source,
  found,
  names,
}: {
  source: string;
  found: SearchAnswer;
  names: string[];
}): VNode {
  const pictures = [found, ...found.others].map((answer, i) => ({ ...answer, name: names[i], key: i }));
  const matched = pictures.filter(({ matches }) => matches.length > 0);
  const missing = pictures.filter(({ matches }) => matches.length === 0);
  const reasonOf = ({ unreadable, tooPlain }: PictureAnswer): string =>
    unreadable ??
    (tooPlain ? "too little detail to search for" : found.searched > 0 ? "not found" : "not searched for");
  return (
    <>
      <p role="status">
        {found.searched === 0
          ? NOTHING_SEARCHED
          : `Found ${matched.length} of your ${countOf(pictures.length, "picture")}, among the ${formatCount(found.searched)} searched`}
        .
      </p>
      <NotSearched {...found} />
      <Warnings messages={found.warnings} />
      {matched.map(({ key, name, matches, preview, aspect, more }) => (
        <section key={key}>
          <h3 class="one-line">{name}</h3>
          <MatchList source={source} matches={matches} preview={preview} aspect={aspect} label={`Matches of ${name}`} />
          {more && <p class="muted small">There are more, which are less alike.</p>}
        </section>
      ))}
      {missing.length > 0 && (
        <ul class="passed-over muted" aria-label="Without a match">
          {missing.map((each) => (
            <li key={each.key}>
              {each.name}: {reasonOf(each)}
            </li>
          ))}
        </ul>
      )}
      {matched.length > 0 && <p class="muted small">{found.caution}</p>}
    </>
  );
}
