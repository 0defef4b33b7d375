import { verifyTexture } from "@gridlens/imaging";
import { readFixture } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { expect, test } from "vitest";

const bricks = readFixture("textures", "bricks.j2c");

test.each([0, 1, 2, 3])("a stamp's colour fits up to 4 away in channel %i, and no further", (channel) => {
  const verifyOffBy = (gap) => {
    const color = Buffer.from(verifyTexture(bricks).color.slice(1), "hex");
    color[channel] -= gap;
    return verifyTexture(withComments(bricks, `c=${color.toString("hex")}`));
  };
  expect(verifyOffBy(4)).toMatchObject({ difference: 4, fits: true });
  expect(verifyOffBy(5)).toMatchObject({ difference: 5, fits: false });
});
