import type { VNode } from "preact";

/** What to do where there is no cache to show. */
export function HowToBegin(): VNode {
  return (
    <section class="card stack">
      <h2>No viewer cache was found on this computer</h2>
      <p>
        A viewer shows where its cache is under Preferences, in Network &amp; Files or Setup. To browse that folder, a
        copy of one, or an OpenSimulator archive, start gridlens again with its path.
      </p>
      <p class="muted">Single textures, images and shapes need no cache: drop one on this page.</p>
    </section>
  );
}
