import type { PassedOver, Volume } from "@gridlens/core";
import type { Container, MountedVolume } from "@gridlens/volumes/internal";
import { checksumsOf } from "../checksums.ts";
import type { Runtime } from "../runtime.ts";
import type { SceneFile, SideFile } from "../side-file.ts";
import type { Failure, Store } from "../store.ts";

/** A store, or the failure that stands in its place. */
export type Part = Store | Failure;

/** Everything but the stores themselves that a search for stores finds. */
export interface Discoveries {
  passedOver: PassedOver[];
  /** Every zip and tar that was opened, to be closed with the cache. */
  containers: Container[];
  /** The zips and tars whose files were searched for stores, as opposed to those that are a store. */
  mounted: { path: string; volume: MountedVolume }[];
  /** The volume that each store lies on. */
  volumes: Map<Store, Volume>;
  sideFiles: SideFile[];
  /** The folders that an OAR or an IAR was unpacked into. */
  unpackedArchives: SceneFile[];
}

/** Where a search for stores has come to: a volume, inside some number of zips and tars. */
export interface DiscoveryContext {
  volume: Volume;
  depth: number;
  /** `false` leaves zips, tars and archives unopened, where only a viewer's own stores are wanted. */
  unpacks: boolean;
  runtime: Runtime;
  discoveries: Discoveries;
}

export function contextOf(volume: Volume, runtime: Runtime): DiscoveryContext {
  const discoveries = {
    passedOver: [],
    containers: [],
    mounted: [],
    volumes: new Map(),
    sideFiles: [],
    unpackedArchives: [],
  };
  return { volume, depth: 0, unpacks: true, runtime, discoveries };
}

/** Opens a store on the volume that `open` is given. A failure is kept, to be reported in its turn. */
export function attempt({ volume, discoveries }: DiscoveryContext, path: string, open: (on: Volume) => Store): Part {
  try {
    const tolerant = checksumsOf(volume)?.tolerant ?? volume;
    const store = open(tolerant);
    discoveries.volumes.set(store, tolerant);
    return store;
  } catch (error) {
    return { path, error };
  }
}
