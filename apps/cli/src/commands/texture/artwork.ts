// What `texture check` and `texture encode` share: they both take a creator's images and folders.
import type { PassedOver } from "@gridlens/core";
import { type FoundFile, isInside } from "@gridlens/files";
import { isImageName, isOtherArtwork } from "@gridlens/pixels/internal";
import { MAX_SIZES } from "@gridlens/upload";
import { Option } from "commander";
import { parseChoice } from "../../options.ts";
import { warn } from "../../output/messages.ts";
import { surveyFiles } from "./survey.ts";

export interface Artwork {
  files: FoundFile[];
  passedOver: PassedOver[];
  /** Those of `passedOver` that are pictures of a kind that gridlens does not read. */
  unreadable: PassedOver[];
}

/** The images at `paths`. What an earlier run wrote to `out`, in a folder below them, is not artwork. */
export function findArtwork(paths: string[], out: string | undefined): Artwork {
  const apart = out !== undefined && !paths.some((path) => isInside(path, out));
  const isArtwork = ({ path }: { path: string }): boolean => !(apart && isInside(path, out));
  const found = surveyFiles(paths, isImageName, "no-image");
  const passedOver = found.passedOver.filter(isArtwork);
  const unreadable = passedOver.filter(({ path }) => isOtherArtwork(path));
  return { files: found.files.filter(isArtwork), passedOver, unreadable };
}

export function warnOfUnreadable(unreadable: PassedOver[], done: "checked" | "encoded"): void {
  for (const { path } of unreadable)
    warn(`not ${done}: gridlens does not read this kind of image; save it as PNG`, path);
}

export function maxSizeOption(): Option {
  return new Option("--max-size <pixels>", "the viewer's limit on a side (default: 2048)").argParser((text) =>
    Number(parseChoice(text, MAX_SIZES.map(String))),
  );
}
