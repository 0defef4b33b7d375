import { checkImage, fixImage } from "@gridlens/upload";
import { expect, test } from "vitest";

test("an image is checked and fixed from its pixels alone", async () => {
  const data = Uint8Array.from({ length: 100 * 60 * 4 }, (_, i) => [10, 20, 30, 255][i % 4]);
  const image = { format: "png", traits: [], pixels: { width: 100, height: 60, components: 4, data } };
  const { upload, findings } = await checkImage(image, { name: "wall.jpg" });
  expect(upload).toMatchObject({ width: 64, height: 64, color: "#0a141eff" });
  expect(findings.map(({ code }) => code)).toEqual(expect.arrayContaining(["extension", "alpha-opaque"]));
  expect(await fixImage(image)).toMatchObject({
    pixels: { width: 64, height: 64, components: 3 },
    changes: ["alpha dropped", "resized to 64x64"],
  });
});
