import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, gridlensJson, scratchFolder } from "@gridlens/testing";
import { tinyCharacter } from "@gridlens/testing/character";
import { expect, test } from "vitest";

const fixture = (name) => fixturePath("shapes", name);
const [DANCER, DUMP, BOTH] = ["dancer.xml", "smith-dump.xml", "both.xml"].map(fixture);
const shape = (...args) => gridlens(["shape", ...args], { env: { ...process.env, GRIDLENS_CHARACTER: "" } });
const recordsOf = (...args) => gridlensJson(["shape", ...args]).records;
const scratch = (name) => join(scratchFolder(), name);

test("show prints the tabs, sex and heights", () => {
  const { stdout, status } = shape("show", DUMP);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Sex +male\n +Height +\d\.\d{3} m \(\d ft [\d.]+ in\) in Firestorm\n.* in the official viewer/,
  );
  expect(stdout).toMatch(/44444444-\S+ +eyes_iris/);
  expect(stdout).toMatch(/\nBody\n +Height +█{9}░{11} +45 +-0\.365 +id 33\n/);
  expect(stdout).toMatch(/Breast Size.*female only\n.*Add --all/s);
});

test("show gives a record for each archetype, and goes on after a bad file", () => {
  const cut = scratch("cut.xml");
  writeFileSync(cut, readFileSync(DANCER).subarray(0, 300));
  const { records, status, stderr } = gridlensJson(["shape", "show", cut, BOTH]);
  expect(records).toMatchObject([
    { path: cut, error: { code: "truncated" } },
    { name: "Dancer", sex: "female" },
    { name: "Smith", archetype: 2 },
  ]);
  expect(records[1].params).toContainEqual({
    id: 33,
    name: "height",
    label: "Height",
    value: 0.366,
    u8: 158,
    slider: 62,
    type: "param_skeleton",
    wearable: "shape",
    tab: "shape_body",
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: .*cut\.xml: line \d+: the XML is cut short.*\n$/),
  ]);
  expect(recordsOf("show", BOTH, "--archetype", "smith")).toMatchObject([{ archetype: 2 }]);
});

test("set edits one archetype in place, and says which measure it used", () => {
  const path = scratch("Мои формы.XML");
  copyFileSync(BOTH, path);
  const { stdout, stderr } = shape("set", path, "Body Fat=+5", "--height", "6ft1", "--archetype", "2", "--in-place");
  expect(stdout).toMatch(/Body Fat +0 +5 +\+5/);
  expect(stderr).toContain("Measured as Firestorm shows it");
  const [first, second] = recordsOf("show", path);
  expect(second.height.firestorm).toBeCloseTo(1.854, 2);
  expect(first.height).toEqual(recordsOf("show", DANCER)[0].height);
});

test("set writes the form that the new name asks for", () => {
  const out = scratch("new.xml");
  expect(shape("set", fixture("dancer.bodypart"), "height=70", "--out", out).stderr).toContain(
    "leaves out the description, permissions and creator",
  );
  expect(recordsOf("diff", fixture("dancer.csv"), out)).toMatchObject([{ id: 33, a: 62, b: 70, change: 8 }]);
});

test("a name such as cache extract gives asks for a wearable", () => {
  const out = scratch("new.BODYPART");
  shape("set", BOTH, "height=70", "--archetype", "smith", "--out", out);
  const [{ format, name, params }] = recordsOf("show", out);
  expect([format, name, params.find(({ id }) => id === 33).slider]).toEqual(["wearable", "Smith", 70]);
});

test("show walks a folder, and every command warns of a slider out of range", () => {
  const folder = scratchFolder();
  const path = join(folder, "tall.xml");
  writeFileSync(path, readFileSync(DANCER, "utf8").replace('value="0.366"', 'value="62"'));
  writeFileSync(join(folder, "notes.txt"), "no shape");
  expect(recordsOf("show", folder)).toMatchObject([{ path }]);
  for (const args of [
    ["convert", path, "--to", "sliders"],
    ["diff", path, DANCER],
  ])
    expect(shape(...args).stderr).toContain("1 slider lies out of range");
});

test.each(["dancer.bodypart", "dancer.xml"])("diff refuses a shirt and %s, which have nothing in common", (name) => {
  expect(shape("diff", fixture("shirt.clothing"), fixture(name))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no slider in common"),
  });
});

test.each([
  [["set", DANCER, "height=70", "body fat=101"], 1, /cannot go to 101/],
  [["set", DANCER, "hight=70"], 1, /did you mean "Height"/],
  [["set", BOTH, "height=70"], 1, /1 "Dancer", 2 "Smith".*--archetype/],
  [["set", DANCER, "Body", "Fat=7"], 2, /in quotes/],
  [["set", DANCER, "--height", "tall"], 2, /1\.85m/],
  [["set", DANCER, "Height=70", "--height", "1m85"], 2, /only one of the two/],
  [["merge", DANCER, DUMP, "--take", "tail"], 2, /no group/],
  [["merge", DANCER, DUMP, "--take", "head", "--blend", "2"], 2, /0 to 1/],
  [["convert", DANCER, "--to", "csv", "--only", "head"], 2, /--only goes with --to sliders/],
  [["convert", DANCER, "--to", "glb", "--character", fixturePath()], 1, /no avatar_lad\.xml/],
])("failure %# writes nothing", (args, status, message) => {
  const folder = scratchFolder();
  expect(shape(...args, "--out", join(folder, "out.xml"))).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(folder)).toEqual([]);
});

test("merge takes the head, and overwrites only with --force", () => {
  const out = scratch("merged.xml");
  writeFileSync(out, "mine");
  const args = ["merge", DANCER, fixture("smith-npc.txt"), "--take", "head", "--out", out];
  expect([shape(...args).status, readFileSync(out, "utf8")]).toEqual([1, "mine"]);
  expect(shape(...args, "--force").status).toBe(0);
  const tabs = new Set(recordsOf("diff", DANCER, out).map(({ tab }) => tab.slice(6)));
  expect([...tabs]).toEqual(["head", "eyes", "ears", "nose", "mouth", "chin"]);
});

test("check walks a folder, fails on an error, and fixes a copy", () => {
  const folder = scratchFolder();
  const broken = readFileSync(DANCER, "utf8").replace('"yes"', '"true"');
  writeFileSync(join(folder, "a.xml"), broken);
  writeFileSync(join(folder, "notes.txt"), "no shape");
  expect(shape("check", fixturePath("shapes")).status).toBe(0);
  expect(shape("check", folder)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 error.*\n.*line 1: standalone/),
  });
  expect(shape("check", folder, "--fix").status).toBe(0);
  expect(readFileSync(join(folder, "a.fixed.xml"))).toEqual(readFileSync(DANCER));
  expect(readFileSync(join(folder, "a.xml"), "utf8")).toBe(broken);
});

test("convert prints text, and says what is lost and nothing more", () => {
  expect(shape("convert", DUMP, "--to", "xml")).toEqual({ status: 0, stdout: readFileSync(DUMP, "utf8"), stderr: "" });
  const { stdout, stderr } = shape("convert", DUMP, "--to", "params");
  expect(stdout).toBe(readFileSync(fixture("smith-params.txt"), "utf8"));
  expect(stderr).toMatch(/^warning: this form leaves out .*1 texture; the skeleton.*\n$/);
  expect(shape("convert", BOTH, "--to", "sliders").stderr).toContain("leaves out 1 archetype after the first");
  expect(shape("convert", DUMP, "--to", "json", "--scrub").stdout).not.toMatch(/44444444|128\.25/);
});

test("a model is the mannequin without a viewer, and the body with one", () => {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(tinyCharacter())) writeFileSync(join(folder, name), bytes);
  const [bare, dressed] = [join(folder, "a.GLB"), join(folder, "b.glb")];
  expect(shape("convert", DANCER, "--out", bare).stderr).toContain("mannequin");
  shape("convert", DANCER, "--out", dressed, "--character", folder);
  expect(readFileSync(bare, "latin1")).toMatch(/^glTF.*"mannequin"/s);
  expect(readFileSync(dressed, "latin1")).toMatch(/^glTF.*"upper_body"/s);
  expect(shape("show", DANCER, "--character", folder).stdout).toContain("Snout");
});

test("a name that promises another form gets a warning, and a spreadsheet's name is refused", () => {
  const out = scratch("table.xml");
  expect(shape("convert", DANCER, "--to", "csv", "--out", out).stderr).toContain("named as XML, but holds CSV");
  expect(shape("check", out).stderr).toContain("named as XML, but holds CSV");
  expect(shape("check", DANCER).stderr).toBe("");
  expect(shape("set", DANCER, "height=70", "--out", scratch("table.xlsx"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("writes no .xlsx files"),
  });
});

test("a check that finds no shape fails", () => {
  expect(shape("check", fixturePath("images"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no shape was found"),
  });
});

test.each(["show", "check"])("shape %s accounts for the files that hold no shape", (command) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "notes.txt"), "a note");
  expect(gridlens(["shape", command, folder])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no shape was found in it, only 1 file with no shape"),
  });
  const { status, stderr } = gridlens(["shape", command, folder, fixturePath("shapes", "dancer.xml"), "--passed-over"]);
  expect(status).toBe(0);
  expect(stderr).toContain("notes.txt: a file with no shape");
});

test("a library's refusal comes with the flag that deals with it", () => {
  const [dancer, both] = ["dancer.xml", "both.xml"].map((name) => fixturePath("shapes", name));
  const out = join(scratchFolder(), "taken.xml");
  writeFileSync(out, "");
  const refusal = (...args) => gridlens(["shape", "set", ...args, "--out", out]).stderr;
  expect(refusal(dancer, "height=70")).toContain("it already exists; add --force");
  expect(refusal(both, "height=70")).toContain("--archetype");
  expect(refusal(dancer, "height=1.85")).toMatch(/--height.*--raw/);
  expect(refusal(dancer, "qqqqqqqq=1")).toContain("gridlens shape show");
  expect(refusal(dancer, "carving=5")).not.toContain("--carve");
});

test("new makes the default shape of either sex", () => {
  const [her, him] = [scratch("her.xml"), scratch("him.bodypart")];
  shape("new", "--out", her);
  shape("new", "--sex", "male", "--name", "Sam", "--out", him);
  expect(recordsOf("show", her, him)).toMatchObject([
    { name: "New Shape", sex: "female", format: "xml", height: { body: 1.6885 } },
    { name: "Sam", sex: "male", format: "wearable", height: { body: 1.7733 } },
  ]);
});

test("a batch writes each shape under its own stem, and goes on after a bad one", () => {
  const [folder, out] = [scratchFolder(), scratch("out")];
  copyFileSync(DANCER, join(folder, "a.xml"));
  copyFileSync(fixture("dancer.bodypart"), join(folder, "a.bodypart"));
  writeFileSync(join(folder, "0-cut.xml"), readFileSync(DANCER).subarray(0, 300));
  expect(shape("convert", folder, "--to", "card", "--out", out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Wrote 2 of 3"),
  });
  expect(readdirSync(out)).toEqual(["a-2.txt", "a.txt"]);
  const moved = recordsOf("set", join(out, "a.txt"), DUMP, "height=70", "--name", "Tall", "--out", join(out, "tall"));
  expect(moved).toMatchObject([
    { out: join(out, "tall", "a.txt"), a: 62, b: 70 },
    { path: DUMP, b: 70 },
  ]);
  writeFileSync(join(folder, "torso.csv"), "label,slider\nTorso Muscles,35\n");
  const merged = recordsOf("merge", join(out, "tall"), join(folder, "torso.csv"), "--in-place");
  expect(merged.map(({ id, b }) => [id, b])).toEqual([
    [649, 35],
    [678, 35],
  ]);
  expect(recordsOf("show", join(out, "tall")).map(({ name }) => name)).toEqual(["Tall", "Tall"]);
});

test("a height says how much of it is shoes, and can leave them out", () => {
  const [heels, out] = [fixturePath("cases", "shapes", "heels.xml"), scratch("tall.xml")];
  expect(shape("set", heels, "--height", "1.85m", "--out", scratch("a.xml")).stderr).toMatch(
    /0\.150 m of the height is shoes.*--barefoot/,
  );
  shape("set", heels, "--height", "1.75m", "--barefoot", "--keep-proportions", "--out", out);
  expect(recordsOf("show", out)).toMatchObject([
    { height: { shoes: 0.15 }, measures: { barefoot: expect.closeTo(1.75, 2) } },
  ]);
});

test("tables give the sex as a word, and clothing from a whole avatar has to be named", () => {
  expect(shape("diff", DANCER, DUMP).stdout).toMatch(/Sex +female +male/);
  expect(shape("convert", DUMP, "--out", scratch("x.clothing")).stderr).toMatch(/which wearable.*shirt, pants/);
});
