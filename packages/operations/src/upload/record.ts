// What `upload check` says about each upload.
import type { Finding } from "@gridlens/core/internal";
import type { ModelFacts } from "@gridlens/model-upload/estimate/internal";
import type { UploadCheck } from "@gridlens/upload";
import type { AnimationFacts } from "@gridlens/upload/animation/internal";
import type { Charge } from "@gridlens/upload/internal";
import type { MaterialFacts } from "@gridlens/upload/material/internal";
import type { SoundFacts } from "@gridlens/upload/sound/internal";

export const UPLOAD_KINDS = ["image", "sound", "animation", "material", "model"] as const;
export type UploadKind = (typeof UPLOAD_KINDS)[number];

/** The facts of an upload lie under the name of its kind. They are missing where the file could not be read. */
export interface UploadFacts {
  image?: Omit<UploadCheck, "findings">;
  sound?: SoundFacts;
  animation?: AnimationFacts;
  material?: MaterialFacts;
  model?: ModelFacts;
}

/** What `fix` wrote for an upload. */
export interface FixedUpload {
  /** The first of `paths`. */
  path: string;
  /** Only a long sound has more than one. */
  paths: string[];
  /** What was done, in words. */
  changes: string[];
  /** Whether the viewer accepts the fixed files. */
  accepted: boolean;
  fee: number | null;
  /** The findings that hold for the fixed files. */
  findings: Finding[];
}

/** One upload. A glTF file has a record for each of its materials. */
export interface UploadRecord extends UploadFacts {
  path: string;
  kind: UploadKind;
  /** Whether the viewer accepts it as it is. */
  accepted: boolean;
  /** In L$. It is 0 for an upload that is refused, and `null` where only the grid can tell. */
  fee: number | null;
  /** Errors first, then warnings, then notes. */
  findings: Finding[];
  /** `null` without `fix`, and where there is nothing that it can fix. */
  fixed: FixedUpload | null;
  /** The other files that belong to it, such as a model's levels of detail or a material's images. */
  parts: string[];
  /** For a glTF model, what each of its materials would become as an upload of its own. No total includes these. */
  materials?: MaterialBeside[];
}

export type MaterialBeside = MaterialFacts & Pick<UploadRecord, "accepted" | "fee" | "findings">;

/** What a checker finds for an upload, or for its fix. The viewer refuses it if a finding is an error. */
export interface Assessment {
  /** A finding without a path is about the upload's own file. */
  findings: Finding[];
  /** What is paid for if it is accepted. It is `null` where only the grid can tell. */
  charges: Charge[] | null;
}

/** What a checker makes of one file. It is plain data, so that a task can give it. */
export interface CheckedFile {
  uploads: (Assessment & { facts: UploadFacts; fixed?: Assessment & { changes: string[] } })[];
  /** The materials in the file of a model. */
  materials?: CheckedFile["uploads"];
  /** The fixed files. Each is named after the original, with `ending` in place of its extension: `.png`, `-01.wav`. */
  files?: { ending: string; bytes: Uint8Array }[];
  /** With the option `preview`, the files that the app shows the upload from, by their names. */
  previews?: Record<string, Uint8Array>;
}

/** What the task for a single file is given. */
export interface FileTask {
  bytes: Uint8Array;
  name: string;
  fix?: boolean;
  preview?: boolean;
}
