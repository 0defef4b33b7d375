import type { Volume } from "@gridlens/core";

/** A file that holds no assets but that gridlens reads, such as a name cache. It is hashed, verified and compared. */
export interface SideFile {
  /** The `kind` of the store that it belongs to. */
  store: string;
  /** Which of that store's files it is. */
  kind: string;
  path: string;
  volume: Volume;
  /** The viewer's cache root that it lies in. */
  root: string | null;
}

/** A side file that tells of objects or inventory, or the folder that an OAR or an IAR was unpacked into. */
export interface SceneFile extends Omit<SideFile, "store"> {
  kind: "object-index" | "region" | "overrides" | "inventory" | "unpacked-archive";
}
