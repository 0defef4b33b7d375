// A mark on a tile, and the controls that set one.
import "./review.css";
import type { AssetKey, Mark } from "@gridlens/evidence/review/internal";
import { BadgeCheck, Eye, Flag, type LucideIcon, StickyNote } from "lucide-preact";
import type { Ref, VNode } from "preact";
import { review, setMark, setNote } from "../store/review.ts";

/** Each mark with its sign, its word and its key. */
export const MARK_SIGNS: [mark: Mark, icon: LucideIcon, label: string, key: string][] = [
  ["flagged", Flag, "Flagged", "f"],
  ["known", BadgeCheck, "Known", "k"],
  ["seen", Eye, "Seen", "s"],
];

/** The keys of a review, for `useShortcuts`. They work with Caps Lock too. */
export function reviewKeys(mark: (mark: Mark | null) => void, note: () => void): Record<string, () => void> {
  const keys: [string, () => void][] = MARK_SIGNS.map(([each, , , key]) => [key, () => mark(each)]);
  keys.push(["u", () => mark(null)], ["n", note]);
  return Object.fromEntries(keys.flatMap(([key, action]) => [key, key.toUpperCase()].map((each) => [each, action])));
}

export function TileMarks({ asset, copies }: { asset: AssetKey | undefined; copies: number | undefined }): VNode {
  const remark = asset && review.value.remarkOn(asset);
  const [, Icon, label] = MARK_SIGNS.find(([mark]) => mark === remark?.mark) ?? [];
  return (
    <span class="tile-marks">
      {Icon && (
        <span class={`badge ${remark?.mark}`}>
          <Icon /> {label}
        </span>
      )}
      {remark?.note && (
        <span class="badge" title={remark.note}>
          <StickyNote role="img" aria-hidden={false} aria-label="Has a note" />
        </span>
      )}
      {copies && <span class="badge">{copies} copies</span>}
    </span>
  );
}

export function RemarkEditor({ asset, noteRef }: { asset: AssetKey; noteRef?: Ref<HTMLTextAreaElement> }): VNode {
  const { mark = null, note = "" } = review.value.remarkOn(asset) ?? {};
  if (asset.uuid === null && asset.sha256 === null)
    return <p class="muted">This entry has neither a UUID nor any data, so it cannot be marked.</p>;
  return (
    <>
      <div class="row marks">
        {MARK_SIGNS.map(([each, Icon, label, key]) => (
          <button
            key={each}
            type="button"
            class={each}
            title={`${label} (${key.toUpperCase()})`}
            aria-pressed={each === mark}
            onClick={() => setMark(asset, each === mark ? null : each)}
          >
            <Icon /> {label}
          </button>
        ))}
      </div>
      <label class="field">
        <span>Note</span>
        <textarea
          ref={noteRef}
          rows={3}
          value={note}
          onInput={({ currentTarget }) => setNote(asset, currentTarget.value)}
          onKeyDown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
        />
      </label>
    </>
  );
}
