import { countOf, describePassedOver, formatCount, PASS_REASONS } from "@gridlens/core";
import type { VNode } from "preact";
import type { SearchAnswer } from "../../src/search-api.ts";
import { Notice } from "../parts/states.tsx";

/** What the answer of a search does not cover. */
export function NotSearched({ passedOver, passedOverFiles, failed }: SearchAnswer): VNode {
  const described = describePassedOver(passedOver);
  const unnamed = Object.values(passedOver).reduce((sum, count) => sum + count, 0) - passedOverFiles.length;
  return (
    <>
      {failed > 0 && <Notice tone="warning">{countOf(failed, "file")} could not be read, and may hold a copy.</Notice>}
      {described && (
        <details class="passed-over muted small">
          <summary>Passed over {described}.</summary>
          <ul>
            {passedOverFiles.map(({ path, reason }) => (
              <li key={path}>
                {path}: a file {PASS_REASONS[reason]}
              </li>
            ))}
            {unnamed > 0 && <li>and {formatCount(unnamed)} more</li>}
          </ul>
        </details>
      )}
    </>
  );
}
