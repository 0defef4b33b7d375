import { hasCorpus } from "./places.ts";
import { findBrowser, findFirefox, findProgram } from "./programs.ts";

/** Vitest's global set-up. What it returns runs last, where the reasons for skipped tests are seen. */
export default function announceSkips(): () => void {
  return () => {
    if (!hasCorpus) console.log("Tests on real files are skipped: GRIDLENS_CORPUS is not set.");
    for (const program of ["opj_decompress", "grk_decompress", "mactime", "blender"])
      if (!findProgram(program)) console.log(`Tests against ${program} are skipped: it is not on PATH.`);
    if (!findBrowser()) console.log("Browser tests are skipped: no Chromium on PATH, and GRIDLENS_BROWSER is not set.");
    if (!findFirefox()) console.log("Firefox tests are skipped: it is not on PATH, and GRIDLENS_FIREFOX is not set.");
  };
}
