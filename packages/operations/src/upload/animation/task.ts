import { checkAnimation, fixAnimation } from "@gridlens/upload/animation/internal";
import type { Task } from "../../pool/task.ts";
import type { CheckedFile, FileTask } from "../record.ts";

export const task: Task<FileTask, CheckedFile> = ({ bytes, name, fix, preview }) => {
  const check = checkAnimation(bytes, name);
  const upload = { findings: check.findings, charges: ["animation" as const], facts: { animation: check.facts } };
  const fixed = fix ? fixAnimation(check) : null;
  const previews = preview
    ? { "upload.anim": check.anim, ...(fixed && { "fixed.anim": fixed.check.anim }) }
    : undefined;
  if (!fixed) return { uploads: [upload], previews };
  return {
    uploads: [
      { ...upload, fixed: { changes: fixed.changes, findings: fixed.check.findings, charges: upload.charges } },
    ],
    files: [{ ending: ".bvh", bytes: fixed.file }],
    previews,
  };
};
