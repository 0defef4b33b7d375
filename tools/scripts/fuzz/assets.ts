import { carveAssets, parseLlsd, parseNameCache, summarizeAsset } from "@gridlens/assets";
import { sourceOf } from "@gridlens/core";
import * as made from "@gridlens/testing/assets";
import { madeUuid } from "@gridlens/testing/texture-cache";
import type { FuzzTarget } from "./target.ts";

const UUID = madeUuid(1);
const NOTATION = `<? llsd/notation ?>\n[i1,r2.5,!,true,s(2)"ab",b64"YQ==",b16"61",b(1)"a",l"x",d"2020",'a\\x41\\n',{"k":u${UUID}}]`;

function otherAssets(): Buffer[] {
  const meshes = [made.makeMesh(), made.makeMesh({ rigged: true, cached: ["skin"] })];
  return [
    ...meshes,
    made.makeOgg(1),
    made.makeWav(0.002),
    made.makeGesture(),
    made.makeNotecard("Text"),
    made.makeLandmark(UUID),
  ];
}

const targets: FuzzTarget[] = [
  {
    name: "llsd",
    tested: 2000,
    samples: () => [
      made.makeMaterial(UUID),
      made.makeSettings(UUID),
      made.makeNameCache({ [UUID]: ["A", "a"] }),
      Buffer.from(NOTATION),
    ],
    parse: (bytes) => [parseLlsd(bytes), summarizeAsset(bytes)],
  },
  {
    name: "name-cache",
    tested: 2000,
    samples: () => [made.makeNameCache({ [UUID]: ["A <é>", "a"], [madeUuid(2)]: ["B", "b"] })],
    parse: parseNameCache,
  },
  { name: "animation", tested: 2000, samples: () => [made.makeAnimation()], parse: summarizeAsset },
  { name: "other-assets", tested: 2000, samples: otherAssets, parse: summarizeAsset },
  {
    name: "carving",
    tested: 400,
    samples: () => [
      Buffer.concat([made.makeAnimation(), made.makeWearable(), made.makeMaterial(UUID), ...otherAssets()]),
    ],
    parse: (bytes) => [...carveAssets(sourceOf(bytes))],
  },
];
export default targets;
