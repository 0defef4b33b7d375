import { decodeLatin1 } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { checkModel, type ModelFiles } from "@gridlens/model-upload/internal";
import { standardAvatar } from "@gridlens/shape";
import type { Task } from "../../pool/task.ts";
import { GLTF_NAME } from "../names.ts";
import type { CheckedFile } from "../record.ts";

/** A file that was exported for its materials often has a mesh too, to carry them. */
function materialNotes({ path, bytes }: ModelFiles[0]): Finding[] {
  if (!GLTF_NAME.test(path) || !/"\w+Texture"\s*:/.test(decodeLatin1(bytes))) return [];
  const message = "it has materials with textures, which were not checked, since the file was taken for a model";
  const advice = "to upload those, check it again as materials";
  return [{ severity: "note", code: "materials-not-checked", message, advice, path: null, where: null }];
}

export const task: Task<{ files: ModelFiles; scale?: number }, CheckedFile> = async ({ files, scale }) => {
  const { facts, findings } = await checkModel(files, standardAvatar().joints, scale);
  return {
    uploads: [
      { findings: [...findings, ...materialNotes(files[0])], charges: null, facts: facts ? { model: facts } : {} },
    ],
  };
};
