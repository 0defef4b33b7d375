// What `texture check` and `texture encode` share: they both take a creator's images and folders.
import type { GapReason } from "@gridlens/core/internal";
import { isImageName, isOtherArtwork } from "@gridlens/pixels/internal";
import type { Job } from "../framework/operation.ts";
import { earlierOutputTest, failUnexamined, type Survey, surveyFiles } from "./survey.ts";

export const OTHER_ARTWORK: GapReason = {
  code: "other-artwork",
  unit: "image",
  words: "of a kind that gridlens does not read",
};

/** The images at `paths`. The job fails where there is none. */
export function findArtwork(job: Job<never>, paths: string[], out: string | undefined): Survey {
  const found = surveyFiles(job.host.volume, paths, isImageName, "no-image");
  const isOutput = earlierOutputTest(job, paths, out);
  const files = found.files.filter(({ path }) => !isOutput(path));
  const passedOver = found.passedOver.filter(({ path }) => !isOutput(path));
  if (files.length === 0) failUnexamined(job, paths, "image", passedOver);
  return { files, passedOver };
}

/** Accounts for the files that were passed over, and warns of the pictures among them. It gives how many those are. */
export function accountForArtwork(
  job: Job<never>,
  passedOver: Survey["passedOver"],
  done: "checked" | "encoded",
): number {
  const pictures = passedOver.filter(({ path }) => isOtherArtwork(path));
  const message = `not ${done}: gridlens does not read this kind of image`;
  for (const { path } of pictures)
    job.note({ severity: "warning", code: OTHER_ARTWORK.code, message, advice: "save it as PNG", path });
  job.coverage.addPassedOver(passedOver.filter(({ path }) => !isOtherArtwork(path)));
  job.coverage.passedOver.push(...pictures);
  job.coverage.addUnexamined(OTHER_ARTWORK, pictures.length);
  return pictures.length;
}
