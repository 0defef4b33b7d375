import type { Pixels } from "@gridlens/decoder";
import { parseGltf } from "@gridlens/model/gltf/internal";
import { shrink } from "@gridlens/pixels";
import { textureCharge } from "@gridlens/upload/internal";
import {
  checkMaterials,
  extensionFindings,
  fixMaterials,
  type MaterialCheck,
} from "@gridlens/upload/material/internal";
import type { Task } from "../../pool/task.ts";
import type { Assessment, CheckedFile, FileTask } from "../record.ts";

interface MaterialTask extends Omit<FileTask, "preview"> {
  /** The files that it refers to, by their relative paths. */
  references: Map<string, Uint8Array>;
  keepAlpha?: boolean;
  loss?: boolean;
  /** The place of the one material to check, and to give the textures of. */
  preview?: number;
}

const PREVIEW_SIDE = 1024;

/** A material costs nothing beyond its textures. */
function assessed({ facts, findings }: MaterialCheck): Assessment {
  return { findings, charges: facts?.textures.map(({ upload }) => textureCharge(upload)) ?? [] };
}

export const task: Task<MaterialTask, CheckedFile> = async (
  { bytes, name, references, fix, keepAlpha, preview, loss = false },
  tools,
) => {
  const imaging = await tools.imaging();
  const { readImage, writeImage, resampler } = imaging;
  const file = parseGltf(bytes, (path) => references.get(path) ?? null);
  const previews: Record<string, Uint8Array> = {};
  const addPreview = async (slot: string, pixels: Pixels): Promise<void> => {
    previews[`${slot}.png`] = await writeImage(await shrink(pixels, PREVIEW_SIDE, resampler), "png");
  };
  const onTexture = preview === undefined ? undefined : addPreview;
  const checks = await checkMaterials(file, { readImage, loss, only: preview, onTexture });
  const uploads: CheckedFile["uploads"] = checks.map(({ facts, findings }) => ({
    ...assessed({ facts, findings: [...extensionFindings(bytes, name), ...findings] }),
    facts: facts ? { material: facts } : {},
  }));

  const isWanted =
    fix && checks[0]?.facts && uploads.some(({ findings }) => findings.some(({ severity }) => severity !== "note"));
  const fixed = isWanted ? await fixMaterials(file, { ...imaging, keepAlpha }) : null;
  const isRefused = uploads.some(({ findings }) => findings.some(({ severity }) => severity === "error"));
  if (!fixed || (!isRefused && fixed.changes.flat().length === 0)) return { uploads, previews };
  const after = await checkMaterials(
    parseGltf(fixed.glb, () => null),
    { readImage, loss: false, only: preview },
  );
  for (const [place, check] of after.entries()) {
    const [upload, changes] = [uploads[place], fixed.changes[preview ?? place] ?? []];
    // The new file stands in for the old one, so each of its materials points to it.
    if (upload) upload.fixed = { ...assessed(check), changes: changes.length > 0 ? changes : ["saved as GLB"] };
  }
  return { uploads, files: [{ ending: ".glb", bytes: tools.handOver(fixed.glb) }], previews };
};
