import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";

const BRICKS = fixturePath("textures/bricks.j2c");

test("an export says that it made a folder with a picture's name, and that a discard level was out of reach", () => {
  const out = join(scratchFolder(), "b.png");
  const { status, stderr } = gridlens(["texture", "export", BRICKS, "--out", out, "--discard", "20"]);
  expect([status, readdirSync(out)]).toEqual([0, ["bricks.png"]]);
  expect(stderr).toContain(`a folder called ${out} was made`);
  expect(stderr).toMatch(/can be halved only (\d) times, so the picture has discard level \1, not 20/);
  expect(gridlens(["texture", "export", BRICKS, "--out", out, "--discard", "1", "--force"]).stderr).toBe("");
});
