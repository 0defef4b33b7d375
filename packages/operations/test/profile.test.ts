import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, fixturePath, scratchFolder } from "@gridlens/testing";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { profileFiles, profileKey, unpackProfile } from "@gridlens/testing/profile";
import { makeObjectIndex } from "@gridlens/testing/scene";
import { writeTree } from "@gridlens/testing/stores";
import { describe, expect, test } from "vitest";
import { OPERATIONS } from "../src/list.ts";
import { nodeHost, perform } from "./host.ts";

const [KEY, USER] = [profileKey(), unpackProfile()];
const FIRST = "AppData/Roaming/SecondLife/first_tester";
const run = async (name, args, options, host) => perform(await OPERATIONS[name](), args, options, {}, host);
const inFile = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);

const EVENTS = {
  ...{ viewer_start: "viewer-started", login_attempt: "login-attempted", login: "login", login_failed: "login-failed" },
  ...{ region_change: "region-entered", teleport_history: "teleport", upload_attempt: "upload-attempted" },
  ...{ cache_purge: "cache-purged", logout: "logout", last_logoff: "logout", viewer_exit: "viewer-closed" },
  ...{ conversation_last: "conversation-active", name_lookup: "name-looked-up", offline_im_sent: "message-sent" },
  ...{ screenshot: "file-modified" },
};

describe("accounts", () => {
  test.each([USER, fixturePath("cases", "profile.tar.gz")])("are those of the key in %s", async (source) => {
    const { records, verdict } = await run("cache accounts", [source]);
    const byFolder = (a, b) => a.folder.localeCompare(b.folder);
    const expected = KEY.accounts.map(({ viewer, folder, grid, uuid, logged_in: loggedIn }) => ({
      ...{
        viewer: viewer.replace("SecondLife", "Second Life"),
        folder,
        grid,
        uuid,
        loggedIn,
        transcriptsElsewhere: null,
      },
      failedLogins: loggedIn ? 0 : 1,
    }));
    expect(records.sort(byFolder)).toMatchObject(expected.sort(byFolder));
    expect(verdict).toBe("found");
    expect(records.find(({ folder }) => folder === "third_tester")).toMatchObject({
      // The computer's clock was two minutes slow, and the viewer crashed after its last logout.
      lastSeen: "2026-11-01T09:50:00Z",
      searches: ["tester's café", "older search"],
      typedPlaces: ["Café, Upstairs, Sample Isle"],
      blocked: { length: 5 },
    });
  });

  test("include a failed login that left only an empty folder, or only a line of the log", async () => {
    for (const gone of ["logs", "frist_tester"]) {
      const user = unpackProfile();
      rmSync(join(user, "AppData/Roaming/SecondLife", gone), { recursive: true });
      const { records } = await run("cache accounts", [user]);
      expect(records.filter(({ loggedIn }) => !loggedIn)).toMatchObject([{ folder: "frist_tester" }]);
    }
  });

  test("name transcripts that lie outside the source, and leave out what lies beside the folder that was named", async () => {
    const { records } = await run("cache accounts", [join(USER, "AppData/Roaming/SecondLife")]);
    expect(records.flatMap(({ transcriptsElsewhere }) => transcriptsElsewhere ?? [])).toEqual([
      expect.stringContaining("SL logs"),
    ]);
    expect((await run("cache accounts", [join(USER, FIRST)])).records).toMatchObject([{ folder: "first_tester" }]);
  });

  test("of a cache alone come from its files, and the answer says what it lacks", async () => {
    const { records, summary } = await run("cache accounts", [join(USER, "AppData/Local/SecondLife")]);
    expect(records).toMatchObject([{ folder: null, name: "First Tester (first.tester)", loggedIn: true }]);
    expect(summary).toContain("may show more accounts");
    expect(await run("cache accounts", [fixturePath("textures")])).toMatchObject({
      verdict: "nothing-examined",
      ok: false,
    });
  });
});

describe("the timeline", () => {
  test("has each event of the key at its true time", async () => {
    const { records, coverage } = await run("cache timeline", [USER], { chat: true });
    const isDated = ({ shows, file }) =>
      shows !== "nothing" && (shows !== "time of day" || /\d\d-\d\d-\d\d/.test(file));
    const expected = KEY.events.filter((event) => event.kind !== "name_expiry" && isDated(event));
    for (const { kind, utc, file, line, shows, text, sender } of expected) {
      const time = `${shows === "minute" || shows === "time of day" ? `${utc.slice(0, 17)}00` : utc.slice(0, 19)}Z`;
      const found = records.filter(
        (each) =>
          each.event === (EVENTS[kind] ?? "message") &&
          each.path.replaceAll("\\", "/").endsWith(file) &&
          (each.line ?? line) === line,
      );
      expect(found, `${kind} in ${file}:${line}`).toContainEqual(
        expect.objectContaining({ time, ...(text && { text, sender }) }),
      );
    }
    // The screenshot of an old viewer is the one file that the key leaves out.
    expect(records).toHaveLength(expected.length + 1);
    expect(coverage.gaps).toContainEqual(
      expect.objectContaining({ reason: "undated-messages", count: 2, matters: true }),
    );
    expect(records.map(({ time }) => time)).toEqual(records.map(({ time }) => time).sort());
  });

  test("says that a time is in doubt wherever the calendar alone gets it wrong", async () => {
    const user = unpackProfile();
    for (const path of filesIn(user).filter((each) => /\.(?:log|old)$/.test(each))) rmSync(path);
    const { records } = await run("cache timeline", [user], { chat: true, event: ["message"] });
    const trueTimes = new Map(KEY.events.map(({ text, utc }) => [text, utc.slice(0, 16)]));
    const wrong = records.filter(
      ({ text, time }) => !/notice|group message/.test(text) && trueTimes.get(text) !== time.slice(0, 16),
    );
    expect(wrong.length).toBeGreaterThan(2);
    for (const { message } of wrong) expect(message).toContain("time in doubt");
    expect(records.find(({ text }) => text === "just after noon")).toMatchObject({ zone: "UTC-07:00", clock: "grid" });
    expect(records.find(({ text }) => text === "just after noon").doubt).toBeUndefined();
  });

  test("corrects a slow clock, says how a region was entered, and names it from another file", async () => {
    const { records } = await run("cache timeline", [USER], { event: ["region-entered"], since: "2026-03-09" });
    expect(records.slice(0, 3).map(({ message }) => message)).toEqual([
      "first_tester entered Testville at login",
      "first_tester entered Testville East from the next region",
      "first_tester entered Sample Isle by teleport",
    ]);
    expect(records.at(-1)).toMatchObject({
      time: "2026-11-01T09:50:00Z",
      writtenTime: "2026-11-01T09:48:00Z",
      clock: "computer",
    });
  });

  test("names a cached region by the teleports", async () => {
    const user = writeTree(unpackProfile(), {
      "AppData/Local/SecondLife/objectcache/object.cache": makeObjectIndex([
        [1000, 1001, 1_700_000_000],
        [7, 8, 1_700_000_001],
      ]),
    });
    const { records } = await run("cache timeline", [user], { event: ["region-left"] });
    expect(records.map(({ message }) => /region (.*), which/.exec(message)[1])).toEqual(["Testville", "7, 8"]);
  });
});

test("a damaged line or file is reported, and hides nothing else", async () => {
  const user = unpackProfile();
  const history = join(user, FIRST, "teleport_history.txt");
  writeFileSync(history, `{'date':d"2026\n${readFileSync(history)}`);
  writeFileSync(join(user, FIRST, "settings_per_account.xml"), "<llsd><map><key>Token</key><string>MADE-SECRET</str>");
  const check = await run("cache check", [user]);
  expect(check.records.map(({ code, where }) => [code, where]).sort()).toEqual([
    ["damaged-line", "line 1"],
    ["unreadable", null],
  ]);
  expect(JSON.stringify(check)).not.toContain("MADE-SECRET");
  const { records, ok } = await run("cache timeline", [user], { event: ["teleport"] });
  expect([ok, records.filter(({ account }) => account === "first_tester").length]).toEqual([false, 2]);
});

describe("secrets and private words", () => {
  const WORDS = KEY.events.flatMap(({ text }) => (text?.length > 12 ? text.split("\n")[0] : []));
  const files = profileFiles();
  const SOURCES = {
    folder: USER,
    zip: inFile("user.zip", zipOf(files, { stored: true })),
    tar: inFile("user.tar", tarOf(files)),
  };

  /** Runs every job that takes a source, and gives all that they said and wrote. */
  async function allOutput(source, host) {
    const out = scratchFolder();
    const at = (name) => join(out, name);
    const jobs = [
      ...[
        "inspect",
        "cache list",
        "cache summary",
        "cache check",
        "cache timeline",
        "cache accounts",
        "cache uses",
      ].map((name) => [name, [source]]),
      ...["texture comments", "texture check", "upload check", "shape show"].map((name) => [name, [source]]),
      ["cache extract", [source], { out: at("plain") }],
      ["cache extract", [source], { out: at("carved"), carve: true }],
      ["cache extract", [source], { out: at("raw"), raw: true }],
      ["cache verify", [at("plain")], { source: true }],
      ["cache diff", [source, fixturePath("caches", "viewer")]],
      ["cache report", [source], { out: at("report.html") }],
      [
        "texture match",
        [fixturePath("textures", "bricks.j2c")],
        { in: source, keep: false, report: at("matches.html") },
      ],
    ];
    const said = [];
    for (const [name, args, options] of jobs)
      said.push(await run(name, args, options, host).catch(({ message }) => message));
    return JSON.stringify(said) + filesIn(out).map((path) => readFileSync(path, "utf8"));
  }

  test.each(Object.keys(SOURCES))("are in no output of a %s", async (form) => {
    const opened = [];
    const volume = {
      ...nodeHost.volume,
      open: (path) => opened.push(path.replaceAll("\\", "/")) && nodeHost.volume.open(path),
    };
    const output = await allOutput(SOURCES[form], { ...nodeHost, volume });
    expect(output).toContain("first_tester");
    expect([...KEY.never_print, ...WORDS].filter((text) => output.includes(text))).toEqual([]);
    expect(KEY.never_open.filter((name) => opened.some((path) => path.endsWith(name)))).toEqual([]);
  });

  test("stay out of it where their file is named, moved or linked to", async () => {
    const folder = writeTree(scratchFolder(), {
      "settings.xml": files["AppData/Roaming/SecondLife/user_settings/settings.xml"],
      "settings.xml.bak": files["AppData/Roaming/SecondLife/user_settings/settings.xml"],
      "Firestorm.log": files["AppData/Roaming/Firestorm_x64/logs/Firestorm.log"],
      "BIN_CONF.DAT": Buffer.from(KEY.never_print[0]),
    });
    // Windows lets only an administrator make a link.
    if (process.platform !== "win32") symlinkSync(join(folder, "BIN_CONF.DAT"), join(folder, "link.bin"));
    for (const source of [
      folder,
      ...["settings.xml", "Firestorm.log", "BIN_CONF.DAT"].map((name) => join(folder, name)),
    ]) {
      const output = await allOutput(source);
      expect(
        KEY.never_print.filter((text) => output.includes(text)),
        source,
      ).toEqual([]);
    }
    expect((await run("inspect", [join(folder, "BIN_CONF.DAT")])).errors[0].error.message).toContain("never opens");
  });
});
