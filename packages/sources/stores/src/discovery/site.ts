import type { PassedOver, Volume } from "@gridlens/core";
import type { Container } from "@gridlens/volumes/internal";
import type { Runtime } from "../runtime.ts";
import type { Failure, Store } from "../store.ts";
import type { SceneFile } from "./scene-files.ts";

/** A store, or the failure that stands in its place. */
export type Part = Store | Failure;

/** What a search for stores leaves beside them. */
export interface Leavings {
  passedOver: PassedOver[];
  /** Every zip and tar that was opened, to be closed with the cache. */
  containers: Container[];
  /** The volume that each store lies on. */
  volumes: Map<Store, Volume>;
  sceneFiles: SceneFile[];
}

/** Where a search for stores stands: on a volume, inside so many zips and tars. */
export interface Site {
  volume: Volume;
  depth: number;
  /** `false` leaves zips, tars and archives unopened, where only a viewer's own stores are sought. */
  unpacks: boolean;
  runtime: Runtime;
  leavings: Leavings;
}

export function siteOf(volume: Volume, runtime: Runtime): Site {
  const leavings = { passedOver: [], containers: [], volumes: new Map(), sceneFiles: [] };
  return { volume, depth: 0, unpacks: true, runtime, leavings };
}

/** Opens a store. What goes wrong is kept, to be reported in its turn. */
export function attempt({ volume, leavings }: Site, path: string, open: () => Store): Part {
  try {
    const store = open();
    leavings.volumes.set(store, volume);
    return store;
  } catch (error) {
    return { path, error };
  }
}
