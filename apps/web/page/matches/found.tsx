import type { Finding } from "@gridlens/core/internal";
import { type MatchRecord, STAMP_CAUTION, type Transform } from "@gridlens/match";
import { describeCommon, describeUses, KINDS } from "@gridlens/match/internal";
import type { MatchTotals, PictureResult } from "@gridlens/operations/texture/match";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Tile } from "../../src/api.ts";
import type { JobResult } from "../../src/job-api.ts";
import { entryUrl } from "../gallery/filters.ts";
import { titleOf } from "../gallery/tile.tsx";
import { Picture } from "../parts/picture.tsx";
import { readableDay } from "../store/zone.ts";
import { Comparison } from "./comparison.tsx";

const MAX_EARLY = 12;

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

interface RowProps {
  source: string;
  record: MatchRecord;
  tile: Tile;
  /** With a preview of what was searched for, the two can be compared. */
  sought?: PictureResult["gallery"];
}

function MatchRow({ source, record, tile: entry, sought }: RowProps): VNode {
  const { score, transform, weak, kind = "copy", commonTo, usedBy, mine } = record;
  const [open, setOpen] = useState(false);
  const likeness = [
    `Score ${score.toFixed(2)}`,
    kind !== "copy" && KINDS[kind],
    TRANSFORMS[transform],
    weak && "by its thumbnail only",
  ];
  const uploader = entry.uploaderName ?? entry.uploader;
  const stamp = [
    readableDay(entry.uploadedAt),
    uploader && `by ${uploader}`,
    mine === true && "(you)",
    mine === false && "(not you)",
  ]
    .filter(Boolean)
    .join(" ");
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
      {sought && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary class="small">Compare</summary>
          {open && <Comparison source={source} entry={entry.id} match={record} {...sought} />}
        </details>
      )}
    </li>
  );
}

/** The clear hits of a search that is still running. */
export function EarlyHits({ source, notes }: { source: string; notes: Finding[] }): VNode | null {
  const hits = notes.filter((note): note is Finding & RowProps => note.code === "early-hit").slice(0, MAX_EARLY);
  if (hits.length === 0) return null;
  return (
    <ul class="matches" aria-label="Found so far">
      {hits.map(({ record, tile }, index) => (
        <MatchRow key={index} source={source} record={record} tile={tile} />
      ))}
    </ul>
  );
}

/** The hits of each picture, and the names of those that have none. */
export function Found({ source, result }: { source: string; result: JobResult<MatchRecord, MatchTotals> }): VNode {
  const pictures = result.outcome.details?.pictures ?? [];
  const records = result.records.filter((record) => "query" in record);
  const [matched, missing] = [pictures.filter(({ hits }) => hits > 0), pictures.filter(({ hits }) => hits === 0)];
  return (
    <>
      {matched.map(({ path, gallery, more }) => (
        <section key={path}>
          {pictures.length > 1 && <h3 class="one-line">{path}</h3>}
          <ul class="matches" aria-label={`Matches of ${path}`}>
            {records
              .filter(({ query }) => query === path)
              .map((record, index) => {
                const tile = gallery?.tiles[index];
                return tile && <MatchRow key={index} source={source} record={record} tile={tile} sought={gallery} />;
              })}
          </ul>
          {more && <p class="muted small">There are more, which are less alike. The search options can show them.</p>}
        </section>
      ))}
      {matched.length > 0 && missing.length > 0 && (
        <ul class="passed-over muted" aria-label="Without a match">
          {missing.map(({ path, tooPlain }) => (
            <li key={path}>
              {path}: {tooPlain ? "too little detail to search for" : "not found"}
            </li>
          ))}
        </ul>
      )}
      {matched.length > 0 && <p class="muted small">{STAMP_CAUTION}</p>}
    </>
  );
}
