import { type Platform, viewerPlaces } from "@gridlens/stores/internal";
import { Check, Copy } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Segments } from "../parts/segments.tsx";
import type { Choice } from "../parts/select.tsx";
import { kept } from "../store/kept.ts";

const SYSTEMS: Choice[] = [
  ["windows", "Windows"],
  ["macos", "macOS"],
  ["linux", "Linux"],
];

const HOW_TO_PASTE: Record<Platform, string> = {
  windows: "paste it into the address bar at the top of the window that opens, and press Enter",
  macos: "press Command-Shift-G in the window that opens, paste it, and press Return",
  linux: "press Ctrl+L in the window that opens, paste it, and press Enter",
};

function thisSystem(): Platform {
  return /Windows/.test(navigator.userAgent) ? "windows" : /Mac/.test(navigator.userAgent) ? "macos" : "linux";
}

/** Each viewer's usual folder, written so that the system's own folder dialogue understands it. */
function placesOn(system: Platform): [viewer: string, path: string][] {
  const env = system === "windows" ? { LOCALAPPDATA: "%LOCALAPPDATA%" } : {};
  return viewerPlaces("~", env)
    .filter(({ platform }) => platform === system)
    .flatMap(({ viewer, caches }) => {
      const paths = caches.map((route) => route.join(system === "windows" ? "\\" : "/"));
      // Firestorm's build for OpenSimulator keeps a cache of its own.
      const forOpenSim = paths.find((path) => path.includes("FirestormOS"));
      const usual: [string, string] = [viewer, paths[0] ?? ""];
      return forOpenSim ? [usual, [`${viewer} for OpenSim`, forOpenSim]] : [usual];
    });
}

function Place({ viewer, path }: { viewer: string; path: string }): VNode {
  const [copied, setCopied] = useState(false);
  const text = useRef<HTMLElement>(null);
  const copy = async (): Promise<void> => {
    // A page on a plain http:// host gets no clipboard.
    if (text.current) getSelection()?.selectAllChildren(text.current);
    const written = await navigator.clipboard?.writeText(path).then(
      () => true,
      () => false,
    );
    setCopied(written || document.execCommand("copy"));
  };
  return (
    <tr>
      <th scope="row">{viewer}</th>
      <td>
        <code ref={text}>{path}</code>
      </td>
      <td class="number">
        <button
          type="button"
          class="quiet"
          aria-label={`Copy the folder of ${viewer}`}
          onClick={copy}
          onBlur={() => setCopied(false)}
        >
          {copied ? <Check /> : <Copy />} {copied ? "Copied" : "Copy"}
        </button>
      </td>
    </tr>
  );
}

/** Where the viewers keep their caches, and how to get there. */
export function CachePlaces(): VNode {
  const chosen = kept("system", thisSystem());
  const system = chosen.value;
  const choose = (value: string): void => {
    chosen.value = value as Platform;
  };
  return (
    <section class="card stack places">
      <div class="row">
        <h2 class="grow">Where is my cache?</h2>
        <Segments label="System" value={system} choices={SYSTEMS} onChange={choose} />
      </div>
      <p>
        The folder is hidden. Copy your viewer's line, press <b>Choose a folder</b>, {HOW_TO_PASTE[system]}.
      </p>
      <table>
        <tbody>
          {placesOn(system).map(([viewer, path]) => (
            <Place key={path} viewer={viewer} path={path} />
          ))}
        </tbody>
      </table>
      <p class="muted">
        If you have moved it, the viewer shows its place under Preferences, in Network &amp; Files or Setup. Close the
        viewer first: a browser cannot read a file that changes after it was chosen.
      </p>
    </section>
  );
}
