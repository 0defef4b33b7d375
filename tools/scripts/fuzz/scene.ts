import { parseOpenSimCacheFile } from "@gridlens/assets/internal";
import { sourceOf } from "@gridlens/core";
import * as scene from "@gridlens/scene";
import { makeInventoryItem, makeOpenSimCacheFile } from "@gridlens/testing/assets";
import * as made from "@gridlens/testing/scene";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import type { FuzzTarget } from "./target.ts";

const ITEMS: made.MadeItem[] = [
  { uuid: id(1), name: "Zoë's", asset: id(2), parent: id(0) },
  { uuid: id(3), name: "Bought", asset: id(4), obscured: true },
];
const PRIMS: made.MadePrim[] = [
  { uuid: id(1), texture: id(2), faces: { 1: id(3), 30: id(4) }, material: id(5), contents: ITEMS, hoverText: "Hi" },
  { uuid: id(6), localId: 2, parent: 1, mesh: id(7), sound: id(8), particle: id(9) },
];
const SETTINGS = `<RegionSettings><GroundTextures><Texture1>${id(1)}</Texture1></GroundTextures><Environment><data>{'sun_id':u${id(2)}}</data></Environment></RegionSettings>`;
const PARCEL = `<LandData><Name>Port</Name><ClaimDate>1</ClaimDate><MediaID>${id(1)}</MediaID></LandData>`;
/** Reading on past damage reaches the most code. */
const ON = { onFault: (): void => {} };

const target = (name: string, samples: FuzzTarget["samples"], parse: FuzzTarget["parse"]): FuzzTarget => ({
  name,
  tested: 1000,
  samples,
  parse,
});

const targets: FuzzTarget[] = [
  target(
    "object-xml",
    () => [made.makeObjectXml(PRIMS), made.makeObjectXml(PRIMS, { asAsset: true })],
    (bytes) => scene.parseObjects(bytes, { placed: true }),
  ),
  target("archive-item", () => [makeInventoryItem("Wall", id(1))], scene.parseArchiveItem),
  target("region-settings", () => [Buffer.from(SETTINGS)], scene.parseRegionSettings),
  target("parcel", () => [Buffer.from(PARCEL)], scene.parseParcel),
  target(
    "object-index",
    () => (["padded", "alchemy"] as const).map((layout) => made.makeObjectIndex([[9, 9, 9]], { layout })),
    (bytes) => scene.parseObjectCacheIndex(bytes, ON),
  ),
  target(
    "region-cache",
    () => [
      made.makeRegionCache(PRIMS.map(made.makeObjectUpdate)),
      made.makeAlchemyRegionCache(PRIMS.map(made.makeObjectUpdate), 1, 2, id(1)),
    ],
    (bytes) => scene.parseRegionCache(bytes, ON),
  ),
  target(
    "opensim-cache",
    () => [makeOpenSimCacheFile(id(1), "Wall", 0, Buffer.from("asset"))],
    (bytes) => parseOpenSimCacheFile(sourceOf(bytes)),
  ),
  target(
    "material-overrides",
    () => [made.makeOverrides(1, 2, id(1)), made.makeAlchemyOverrides(1, 2, id(1))],
    (bytes) => scene.parseMaterialOverrides(bytes, ON),
  ),
  target(
    "inventory-cache",
    () =>
      (["binary", "notation", "legacy"] as const).map((form) =>
        made.makeInventoryCache(form, [{ uuid: id(0), name: "A" }], ITEMS),
      ),
    (bytes) => [...scene.readInventoryCache([bytes], ON)],
  ),
];

export default targets;
