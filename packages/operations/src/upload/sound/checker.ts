import { isWav, otherSoundFormat } from "@gridlens/sound/internal";
import type { Checker } from "../checker.ts";
import type { InputFile } from "../inputs.ts";
import { SOUND_NAME } from "../names.ts";

function isSound(file: InputFile): boolean {
  if (SOUND_NAME.test(file.name)) return true;
  const head = file.named ? file.peek(12).head : null;
  return head !== null && (isWav(head) || otherSoundFormat(head) !== null);
}

export const soundChecker: Checker = {
  kind: "sound",
  plan: (files, { fix, preview }) =>
    files.filter(isSound).map((file) => ({
      file,
      // A fix holds the samples as floating point, before and after it resamples them.
      memory: file.peek(0).size * (fix ? 7 : 2),
      check: (run) => run("uploadSound", { bytes: file.read(), name: file.name, fix, preview: preview !== undefined }),
    })),
};
