import { test } from "vitest";
import { CASES, sweep, sweepZip, ZIP_CASES } from "./sweep.ts";

/** Another seed puts each flip and each cut in another place. */
const SEED = Number(process.env.GRIDLENS_SEED ?? 1);
const seeded = (cases) => cases.map((each, index) => ({ ...each, seed: 1000 * SEED + index }));

test.each(seeded(CASES))("$damage of $name, in the $source as a $form", (each) => sweep(each, each.seed));

test.each(seeded(ZIP_CASES))("a bit of $name is flipped inside the zip", (each) => sweepZip(each, each.seed));
