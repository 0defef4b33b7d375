import { checkModel, type ModelFiles } from "@gridlens/model-upload/internal";
import { standardAvatar } from "@gridlens/shape";
import type { Task } from "../../pool/task.ts";
import type { CheckedFile } from "../record.ts";

export const task: Task<{ files: ModelFiles; scale?: number }, CheckedFile> = async ({ files, scale }) => {
  const { facts, findings } = await checkModel(files, standardAvatar().joints, scale);
  return {
    uploads: [{ findings, charges: null, facts: facts ? { model: facts } : {} }],
  };
};
