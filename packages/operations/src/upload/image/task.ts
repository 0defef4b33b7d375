import { GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { UploadFinding } from "@gridlens/upload";
import { textureCharge } from "@gridlens/upload/internal";
import type { Task } from "../../pool/task.ts";
import { type FixOptions, reviewImage, type UploadOptions } from "../../texture/check-image.ts";
import type { CheckedFile } from "../record.ts";

function asFinding({ severity, code, message, advice }: UploadFinding): Finding {
  return { severity, code, message, advice, path: null, where: null };
}

export const task: Task<UploadOptions & FixOptions & { bytes: Uint8Array; fix?: boolean }, CheckedFile> = async (
  input,
  tools,
) => {
  const review = await reviewImage(input.bytes, input, await tools.imaging());
  const { findings, ...image } = review.check;
  const upload = { findings: findings.map(asFinding), charges: [textureCharge(image.upload)], facts: { image } };
  const problems = findings.filter(({ severity }) => severity !== "note");
  if (!input.fix || problems.length === 0) return { uploads: [upload] };
  try {
    const { png, changes, findings: left } = await review.fix();
    // A copy that has all of the original's problems is no fix.
    if (problems.every(({ code }) => left.some((each) => each.code === code))) return { uploads: [upload] };
    const fixed = {
      ...upload,
      findings: left.map(asFinding),
      changes: changes.length > 0 ? changes : ["saved as PNG"],
    };
    return { uploads: [{ ...upload, fixed }], files: [{ ending: ".png", bytes: tools.handOver(png) }] };
  } catch (error) {
    // A picture with a part missing cannot be fixed, nor can CMYK in a browser. The findings say so already.
    if (error instanceof GridlensError && (error.code === "truncated" || error.code === "unsupported"))
      return { uploads: [upload] };
    throw error;
  }
};
