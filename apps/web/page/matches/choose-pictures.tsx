import { isImageName } from "@gridlens/pixels/internal";
import type { VNode } from "preact";
import { type PickedFile, takeFiles } from "../shell/picked.ts";

/** Asks for several pictures, or for a folder, of which the pictures are taken. */
export function ChoosePictures({ folder, onChoose }: { folder?: boolean; onChoose(files: PickedFile[]): void }): VNode {
  const choose = (input: HTMLInputElement): void => {
    const files = takeFiles(input);
    onChoose(
      folder ? files.filter(({ file: { name } }) => isImageName(name) || /\.j(?:2[ck]|p2)$/i.test(name)) : files,
    );
  };
  return (
    <label class="choose-pictures">
      {folder ? "a folder" : "several pictures"}
      <input
        type="file"
        multiple
        {...(folder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => choose(currentTarget)}
      />
    </label>
  );
}
