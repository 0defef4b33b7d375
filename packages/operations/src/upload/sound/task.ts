import { checkSound, fixSound, previewSound } from "@gridlens/upload/sound/internal";
import type { Task } from "../../pool/task.ts";
import type { CheckedFile, FileTask } from "../record.ts";

export const task: Task<FileTask, CheckedFile> = ({ bytes, name, fix, preview }, { handOver }) => {
  const check = checkSound(bytes, name);
  const upload = { findings: check.findings, charges: ["sound" as const], facts: { sound: check.facts } };
  const playable = preview ? previewSound(check) : null;
  const previews = playable ? { "sound.wav": handOver(playable) } : undefined;
  const fixed = fix ? fixSound(check) : null;
  if (!fixed) return { uploads: [upload], previews };

  const { parts, changes } = fixed;
  const digits = Math.max(2, String(parts.length).length);
  const endingOf = (index: number): string =>
    parts.length > 1 ? `-${String(index + 1).padStart(digits, "0")}.wav` : ".wav";
  // What holds for several parts is said once.
  const left = new Map(
    parts
      .flatMap((part) => checkSound(part).findings)
      .reverse()
      .map((finding) => [finding.code, finding]),
  );
  // Turning a sound down or resampling it hides its clipping from the check, but not from the ear.
  const clipping = check.findings.find(({ code }) => code === "clipping");
  if (clipping && (check.facts.peak ?? 0) <= 1) left.set(clipping.code, clipping);
  return {
    uploads: [{ ...upload, fixed: { changes, findings: [...left.values()], charges: parts.map(() => "sound") } }],
    files: parts.map((part, index) => ({ ending: endingOf(index), bytes: handOver(part) })),
    previews,
  };
};
