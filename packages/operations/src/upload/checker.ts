import type { Pool } from "../pool/pool.ts";
import type { InputFile } from "./inputs.ts";
import type { CheckedFile, UploadKind } from "./record.ts";

/** The options of `upload check` that checkers go by. */
export interface CheckerOptions {
  /** What a glTF file is uploaded as. Unless this is given, it is a model if it has a mesh. */
  as?: "model" | "material";
  /** Makes fixed files too. */
  fix?: boolean;
  /** With `fix`, leaves an image's alpha, and the colour under it, alone. */
  keepAlpha?: boolean;
  /** The viewer's limit on a side of an image: a power of two, 2048 unless given. */
  maxSize?: number;
  /** Compresses each image as the viewer does, and estimates what is lost. A material's textures always are. */
  loss?: boolean;
  /** @internal For `upload preview`: also gives the `previews` of the upload at this place in its file. */
  preview?: number;
  /** Checks each model at this many times its size. */
  scale?: number;
}

/** A file that a checker has taken on. */
export interface PlannedCheck {
  file: InputFile;
  /** The other files that belong to it. They are not checked as uploads of their own. */
  parts?: InputFile[];
  /** Roughly how many bytes the check takes. Checks wait for each other so that their sum stays small. */
  memory: number;
  /**
   * Reads the files, and hands them to a task through `run`. If it throws that the content is `empty`, `truncated`,
   * `malformed` or of the `wrong-format`, the upload is refused. Any other error means that it was not checked.
   */
  check(run: Pool["run"]): Promise<CheckedFile>;
}

/** Knows one kind of upload. Keep its module light: the heavy work belongs in a task. */
export interface Checker {
  kind: UploadKind;
  /** Picks its own from the files that no earlier checker took. It must not throw for a bad file. */
  plan(files: readonly InputFile[], options: CheckerOptions): PlannedCheck[] | Promise<PlannedCheck[]>;
}
