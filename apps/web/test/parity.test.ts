// Every operation gives the same records and the same verdict in the command, the library, the server and gridlens.html.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OPERATIONS } from "@gridlens/operations/list";
import { fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { serve } from "@gridlens/testing/serve";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as library from "../../cli/dist/library.js";
import { describeView, visitOneFile } from "./browser.ts";
import { runOnPage, runOnServer } from "./run-operation.ts";

const INPUTS = {
  viewer: ["caches", "viewer"],
  vfs: ["caches", "vfs"],
  "inventory.iar": ["caches", "inventory.iar"],
  textures: ["textures"],
  "bricks.j2c": ["textures", "bricks.j2c"],
  "leaf-halo.png": ["images", "leaf-halo.png"],
  "profile.tar.gz": ["cases", "profile.tar.gz"],
  "region.oar": ["cases", "verdicts", "unsaved-faces.oar"],
  "bow.bvh": ["cases", "release", "bow.bvh"],
  "dancer.xml": ["shapes", "dancer.xml"],
  "smith-dump.xml": ["shapes", "smith-dump.xml"],
};
const WRONG = {
  "packed.7z": Buffer.from(`7z\xbc\xaf\x27\x1c${"\0".repeat(700)}`, "latin1"),
  "cut.xml": readFixture("shapes", "dancer.xml").subarray(0, 300),
};

/** For each operation, its arguments and options on sound input, and the verdict that they get. */
const JOBS = {
  inspect: [["textures"], { verify: true }, "found"],
  "cache list": [["viewer"], { type: ["texture"], sort: "size", hash: ["sha256"] }, "found"],
  "cache summary": [["viewer"], { top: 3 }, "found"],
  "cache check": [["viewer"], {}, "clear"],
  "cache extract": [["vfs"], { out: "out" }, "clear"],
  "cache report": [["viewer"], { out: "report.html", maxPictures: 2 }, "clear"],
  "cache timeline": [["viewer"], { since: "2024-03" }, "found"],
  "cache diff": [["viewer", "vfs"], {}, "found"],
  "cache verify": [["extracted"], {}, "clear"],
  "cache accounts": [["profile.tar.gz"], {}, "found"],
  "cache objects": [["region.oar"], {}, "found"],
  "cache items": [["inventory.iar"], { sort: "name" }, "found"],
  "cache duplicates": [["inventory.iar"], {}, "clear"],
  "cache uses": [["inventory.iar"], {}, "found"],
  "texture comments": [["bricks.j2c"], {}, "found"],
  "texture export": [["bricks.j2c"], { out: "out", to: "tga" }, "clear"],
  "texture check": [["leaf-halo.png"], {}, "found"],
  "texture encode": [["leaf-halo.png"], { out: "out" }, "clear"],
  "texture match": [["bricks.j2c"], { in: "viewer" }, "found"],
  "upload check": [["leaf-halo.png"], { plan: "premium" }, "found"],
  "animation convert": [["bow.bvh"], { out: "out", priority: 4 }, "clear"],
  "shape show": [["dancer.xml"], {}, "found"],
  "shape new": [[], { out: "new.xml", sex: "male" }, "clear"],
  "shape set": [["dancer.xml", ["Body Fat=20"]], { out: "set.xml" }, "clear"],
  "shape diff": [["dancer.xml", "smith-dump.xml"], {}, "found"],
  "shape merge": [["dancer.xml", "smith-dump.xml"], { out: "merged.xml", take: ["head"] }, "clear"],
  "shape check": [["dancer.xml"], {}, "clear"],
  "shape convert": [["dancer.xml"], { to: "json", out: "dancer.json" }, "clear"],
};
/** These take any loose file as it is. The cut shape is rightly no texture to the first, and is copied by the second. */
const TAKE_A_CUT_FILE = ["cache list", "cache extract"];
/** The app must not search the computer on a page's request, and gridlens.html cannot. */
const ONLY_ON_THIS_COMPUTER = ["cache find"];
/** These print no records, and so have no `--format`. */
const WITHOUT_RECORDS = ["cache report", "shape new", "shape convert"];

let [inputs, server] = [];

beforeAll(async () => {
  inputs = scratchFolder();
  for (const [name, path] of Object.entries(INPUTS))
    cpSync(fixturePath(...path), join(inputs, name), { recursive: true });
  for (const [name, bytes] of Object.entries(WRONG)) writeFileSync(join(inputs, name), bytes);
  gridlens(["cache", "extract", "vfs", "--out", "extracted"], { cwd: inputs });
  server = await serve([]);
});

afterAll(() => server?.stop());

function copyOfInputs() {
  const folder = join(scratchFolder(), "inputs");
  mkdirSync(folder);
  cpSync(inputs, folder, { recursive: true, preserveTimestamps: true });
  return folder;
}

function inCommand(name, args, options) {
  const flags = Object.entries(options).flatMap(([option, value]) => {
    const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === true ? [flag] : [flag, String(value)];
  });
  const format = WITHOUT_RECORDS.includes(name) ? [] : ["--format", "jsonl"];
  const cwd = copyOfInputs();
  const { status, stdout, stderr } = gridlens([...name.split(" "), ...args.flat(), ...flags, ...format], { cwd });
  return {
    cwd,
    status,
    stderr,
    records: stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

async function inLibrary(name, args, options) {
  const [before, records] = [process.cwd(), []];
  process.chdir(copyOfInputs());
  try {
    const start = name.split(" ").reduce((part, word) => part[word], library);
    const outcome = await start(...args, { ...options, onRecord: (record) => void records.push(record) });
    return JSON.parse(JSON.stringify({ records, outcome }));
  } catch ({ code, message }) {
    return { refusal: { code, message } };
  } finally {
    process.chdir(before);
  }
}

function requestOf(operation, args, options) {
  const send = (value) =>
    value in INPUTS || value in WRONG || value === "extracted" ? { disk: join(inputs, value) } : value;
  return { operation, args: args.map(send), options: { ...options, ...(options.in && { in: send(options.in) }) } };
}

const gist = ({ records, outcome: { verdict, coverage, summary, ok } }) => ({
  records,
  verdict,
  coverage,
  summary,
  ok,
});

/** Runs a job in all four places, checks that they agree, and gives the outcome. */
async function agreeOn(page, name, args, options) {
  const [command, fromLibrary] = [inCommand(name, args, options), await inLibrary(name, args, options)];
  const { outcome, records, refusal } = fromLibrary;
  const inApp = { server: (request) => runOnServer(server.url, request), page: (request) => runOnPage(page, request) };
  if (refusal) {
    expect(command).toMatchObject({ status: 1, stderr: expect.stringContaining(refusal.message) });
    for (const run of Object.values(inApp))
      await expect(run(requestOf(name, args, options))).rejects.toMatchObject(refusal);
    return { verdict: null };
  }
  expect(command).toMatchObject({ status: outcome.ok ? 0 : 1 });
  if (!WITHOUT_RECORDS.includes(name)) expect(command.records).toEqual(records);
  for (const { error } of outcome.errors) expect(command.stderr).toContain(error.message.replace(/`(\w+)`.*/s, ""));
  if (/^cache (check|diff|verify|report)|match/.test(name) && outcome.details)
    expect(command.stderr).toContain(outcome.summary);
  for (const [place, run] of Object.entries(inApp)) {
    const answer = await run(requestOf(name, args, options));
    expect(gist(answer), place).toEqual(gist(fromLibrary));
    // A report holds the time when it was made, and an extraction comes as a zip.
    for (const [path, bytes] of name.startsWith("cache") ? [] : Object.entries(answer.files))
      expect(bytes.equals(readFileSync(join(command.cwd, path))), `${place}: ${path}`).toBe(true);
    expect(Object.keys(answer.files).length > 0, place).toBe(
      outcome.files.length > 0 || (name === "cache extract" && outcome.ok),
    );
  }
  return outcome;
}

test("every operation is tried here, and is in the library", () => {
  expect([...Object.keys(JOBS), ...ONLY_ON_THIS_COMPUTER].sort()).toEqual(Object.keys(OPERATIONS).sort());
  const offered = Object.entries(library).flatMap(([group, part]) =>
    typeof part === "object"
      ? Object.keys(part).map((name) => `${group} ${name}`)
      : group === "GridlensError"
        ? []
        : group,
  );
  expect(offered.sort()).toEqual(Object.keys(OPERATIONS).sort());
});

test("cache find gives the same in the command and the library, and the app refuses it", async () => {
  const home = join(inputs, "home");
  cpSync(fixturePath("caches", "viewer"), join(home, "AppData", "Local", "SecondLife"), { recursive: true });
  const { records } = await inLibrary("cache find", [], { home });
  expect(records).toMatchObject([{ platform: "windows" }]);
  expect(inCommand("cache find", [], { home }).records).toEqual(records);
  const request = { operation: "cache find", args: [], options: { home } };
  await expect(runOnServer(server.url, request)).rejects.toMatchObject({ code: "unsupported" });
});

describeView("on sound and on wrong input", () => {
  test.each(Object.entries(JOBS))("%s", async (name, [args, options, verdict]) => {
    const page = await visitOneFile();
    expect(await agreeOn(page, name, args, options)).toMatchObject({ verdict, errors: [] });
    for (const wrong of args.length > 0 ? Object.keys(WRONG) : []) {
      const isClear = (await agreeOn(page, name, args.with(0, wrong), options)).verdict === "clear";
      expect(isClear, wrong).toBe(wrong === "cut.xml" && TAKE_A_CUT_FILE.includes(name));
    }
  });
});
