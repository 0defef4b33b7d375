/** A file that is not as the manifest says, as `cache verify` prints it. */
export interface Discrepancy {
  /** `unreadable` is a file, or a line of the manifest, that could not be judged. */
  status: "changed" | "missing" | "extra" | "unreadable";
  /** Whether the file is one of the extraction, or of the source that it was made from. */
  scope: "extraction" | "source";
  /** Its name in the extraction. An index file of the source has none. */
  file: string | null;
  path: string;
  uuid: string | null;
  message: string;
  /** The SHA-256 in the manifest, and that of what is there. */
  expected: string | null;
  found: string | null;
}

export type Verdict = Pick<Discrepancy, "status" | "message"> & Partial<Pick<Discrepancy, "found" | "path">>;

export interface Hashed {
  bytes: number;
  sha256: string;
}

/** `null` where what was found is what was expected. */
export function judge(expected: Hashed, found: Hashed): Verdict | null {
  if (found.sha256 === expected.sha256.toLowerCase() && found.bytes === expected.bytes) return null;
  const message =
    found.bytes === expected.bytes
      ? "its content is not that of the manifest"
      : `it has ${found.bytes} bytes, and the manifest says ${expected.bytes}`;
  return { status: "changed", message, found: found.sha256 };
}
