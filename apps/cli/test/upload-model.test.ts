import { fixturePath, gridlens } from "@gridlens/testing";
import { expect, test } from "vitest";

const run = (...args) => gridlens(["upload", "check", ...args], { cwd: fixturePath("cases", "models") });

test("a model's card has its levels, its land impact, and what the grid decides", () => {
  const { stdout, status } = run("barrel.dae");
  expect(stdout).toMatch(/Medium +48 +555 B +0.00 +3.85 to 15.4 m +barrel_LOD2.dae/);
  expect(stdout).toMatch(/land impact +about 1 \(download weight 0.07, server weight 0.5\)/);
  expect(stdout).toMatch(/The grid works out the physics weight/);
  expect(stdout).toContain('barrel_LOD0.dae: "barrel" at Lowest measures');
  expect([status, run("lamp.dae").status]).toEqual([0, 1]);
});

test.each(["0.5", "0,5", "50%"])("--scale %s halves a model", (scale) => {
  expect(run("tower-90m.dae", "--scale", scale).stdout).toContain("2 × 2 × 45 m at a scale of 0.5");
});

test.each(["big", "0"])("--scale %s is wrong usage", (scale) => {
  expect(run("tower-90m.dae", "--scale", scale)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--scale"),
  });
});
