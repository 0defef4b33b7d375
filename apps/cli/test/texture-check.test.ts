import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, gridlensJson, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { expect, test } from "vitest";

const [HALO, SUNSET] = ["leaf-halo.png", "sunset.jpg"].map((name) => fixturePath("images", name));
const REFUSED = fixturePath("images", "layouts", "rgb-8-rle.bmp");
const check = (...args) => gridlens(["texture", "check", ...args]);
const checkJson = (...args) => gridlensJson(["texture", "check", ...args]);

function artwork() {
  const folder = scratchFolder();
  writeTree(folder, {
    "Blätter 葉.PNG": readFileSync(HALO),
    "old/sky.jpg": readFileSync(SUNSET),
    "sky.bmp": readFileSync(REFUSED),
    "._sky.bmp": "left by macOS",
    "notes.txt": "no picture",
  });
  return folder;
}

test("it says what the upload will be, and what to do", () => {
  const { stdout, status } = check(SUNSET);
  expect(status).toBe(0);
  expect(stdout).toMatch(/image +400x300 RGB, JPEG\n +upload +256x256 RGB, standard fee\n.*GPU memory +256\.0 KB/s);
  expect(stdout).toMatch(/warning +400x300 will be scaled to 256x256\n +→ resize .* 512x512/);
  expect(stdout).toContain("a face shaped 4:3,");
  expect(check(fixturePath("textures", "bricks.j2c")).stdout).toContain("ready to upload");
  expect(checkJson(SUNSET, "--max-size", "128").records).toMatchObject([{ upload: { width: 128, height: 64 } }]);
  expect(check(HALO, "--format", "csv").stdout).toMatch(/^path,format,.*\n.*white halo/s);
});

test("errors fail a run, and warnings only with --strict", () => {
  const clean = fixturePath("textures", "bricks.j2c");
  const runs = [[HALO], [HALO, "--strict"], [REFUSED], [clean, "--strict"]];
  expect(runs.map((args) => check(...args).status)).toEqual([0, 1, 1, 0]);
});

test("an unreadable image is named, and the others still run", () => {
  const cut = join(scratchFolder(), "cut.tga");
  writeFileSync(cut, readFixture("images", "layouts", "rgb-24.tga").subarray(0, 100));
  const { records, status, stderr } = checkJson(cut, HALO);
  expect(records).toMatchObject([{ path: cut, error: { code: "truncated" } }, { path: HALO }]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*cut\.tga: .*\n.*could not be read.*\n$/)]);
});

test("--fix makes a folder that passes --strict, and a second run has nothing to add", () => {
  const folder = artwork();
  const out = join(folder, "ready");
  for (let run = 0; run < 2; run++) {
    const { status, records } = checkJson(folder, "--fix", "--out", out, "--strict");
    expect([status, records.length, readdirSync(out).sort()]).toEqual([
      0,
      3,
      ["Blätter 葉.png", "sky-2.png", "sky.png"],
    ]);
  }
  expect(check(out, "--strict").status).toBe(0);
  expect(readFileSync(join(folder, "Blätter 葉.PNG")).equals(readFileSync(HALO))).toBe(true);
});

test("--fix replaces another file only with --force, and an original never", () => {
  const out = scratchFolder();
  const original = join(out, "sunset.png");
  writeFileSync(original, readFileSync(HALO));
  const refused = { status: 1, records: [{ error: { code: "already-exists" } }] };
  expect(checkJson(original, "--fix", "--out", out, "--force")).toMatchObject(refused);
  expect(checkJson(SUNSET, "--fix", "--out", out)).toMatchObject(refused);
  expect(readFileSync(original).equals(readFileSync(HALO))).toBe(true);
  expect(checkJson(SUNSET, "--fix", "--out", out, "--force").records).toMatchObject([
    { fixed: { changes: ["resized to 256x256"] } },
  ]);
});

test.each([[["--fix"]], [["--out", "ready"]], [["--max-size", "1000"]]])("%j is wrong usage", (options) => {
  expect(check(HALO, ...options).status).toBe(2);
});

test("a folder without images does not pass", () => {
  expect(gridlens(["texture", "check", fixturePath("shapes")])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no image was found"),
  });
});

test("--loss gives the size and the errors as an estimate, and for a normal map an angle", () => {
  const normals = fixturePath("cases", "uploads", "gloss256_normal.png");
  expect(check(normals, "--loss").stdout).toMatch(
    /taken as +a normal map.*KB, PSNR \d\d\.\d dB\n +an estimate .*Kakadu.*alpha \d+, of 255\n +normals turn +\d\.\d°/s,
  );
  const [{ map, upload, alpha }] = checkJson(normals, "--loss", "--as", "colour").records;
  expect([map, Object.keys(upload.loss)]).toEqual([null, ["bytes", "psnr", "maxError", "estimate"]]);
  expect(alpha).toBe("blend");
});
