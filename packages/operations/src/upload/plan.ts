// Shares the files out among the checkers, and accounts for those that none of them takes.
import { GridlensError, type PassedOver } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { isOtherArtwork } from "@gridlens/pixels/internal";
import type { Job } from "../framework/operation.ts";
import type { CheckerOptions, PlannedCheck } from "./checker.ts";
import { CHECKERS } from "./checkers.ts";
import type { InputFile } from "./inputs.ts";
import type { UploadKind } from "./record.ts";

export interface Planned extends PlannedCheck {
  kind: UploadKind;
}

/** The checks in the order of their files, and the files that are not uploads. */
export async function planChecks(
  files: InputFile[],
  options: CheckerOptions,
): Promise<{ checks: Planned[]; others: InputFile[] }> {
  const checks: Planned[] = [];
  let others = files;
  for (const { kind, plan } of CHECKERS) {
    const own = await plan(others, options);
    const taken = new Set(own.flatMap(({ file, parts = [] }) => [file, ...parts].map((each) => each.realPath)));
    for (const check of own) checks.push({ ...check, kind });
    if (taken.size > 0) others = others.filter((file) => !taken.has(file.realPath));
  }
  const places = new Map(files.map((file, index) => [file, index]));
  return { checks: checks.sort((a, b) => (places.get(a.file) ?? 0) - (places.get(b.file) ?? 0)), others };
}

const NEEDS_EXPORT: GapReason = {
  code: "needs-export",
  unit: "file",
  words: "that must be exported in another format first",
};

/** What to do with a file that a creator may take for an upload. */
function exportAdvice({ name }: InputFile): string | null {
  if (isOtherArtwork(name)) return "save it as PNG";
  if (/\.(?:fbx|obj|blend|stl|3ds|max|m[ab]|ply|usd[acz]?|c4d|skp)$/i.test(name)) {
    return "export a model from it as glTF or COLLADA, and an animation as BVH";
  }
  return /\.(?:midi?|aup3?)$/i.test(name) ? "export it as WAV" : null;
}

/** Says what was not checked, and gives how many of those files get a warning. */
export function accountForOthers(job: Job<never>, others: InputFile[], passedOver: PassedOver[]): number {
  let warned = 0;
  const warn = (path: string, code: string, message: string, advice: string): void => {
    job.note({ severity: "warning", code, message: `not checked: ${message}`, advice, path });
    warned++;
  };
  for (const file of others) {
    const [{ path }, advice] = [file, exportAdvice(file)];
    if (file.named) {
      const instead = advice ?? "it takes images, sounds, animations, materials and models";
      job.fail(path, new GridlensError("wrong-format", `the viewer does not upload this kind of file; ${instead}`));
    } else if (advice) {
      warn(path, NEEDS_EXPORT.code, "the viewer does not upload this kind of file", advice);
      job.coverage.passedOver.push({ path, reason: "no-upload" });
      job.coverage.addUnexamined(NEEDS_EXPORT);
    } else job.coverage.addPassedOver([{ path, reason: "no-upload" }]);
  }
  for (const { path, reason } of passedOver) {
    if (reason === "other-packing" || reason === "too-deep")
      warn(path, reason, "gridlens cannot look inside it", "unpack it first");
  }
  job.coverage.addPassedOver(passedOver);
  return warned;
}
