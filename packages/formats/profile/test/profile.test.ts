import { sourceOf } from "@gridlens/core";
import { describe, expect, test } from "vitest";
import {
  readBlocked,
  readConversations,
  readLog,
  readSettings,
  readTeleports,
  readTranscript,
  readTranscriptName,
  sentAtOf,
} from "../src/internal.ts";

/** Reads a text or bytes, and gives what was read with the numbers of the bad lines. */
function read(reader, content) {
  const bad = [];
  const result = reader(sourceOf(Buffer.from(content)), (line) => bad.push(line));
  return { result: Symbol.iterator in result ? [...result] : result, bad };
}

const DAY = Date.UTC(2026, 2, 7) / 1000;
const CHAT = "[2026/03/07 14:05]  Zoë (zoe): one\n two\n[2026/03/07 14:06]  Box%3A v2: thrée\n";

describe("a transcript", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each(
    Object.entries({
      plain: CHAT,
      CRLF: CHAT.replaceAll("\n", "\r\n"),
      CR: CHAT.replaceAll("\n", "\r"),
      "doubled CR": CHAT.replaceAll("\n", "\r\r\n"),
      "a byte-order mark": `\ufeff${CHAT}`,
      "no last line end": CHAT.trimEnd(),
      "UTF-16": utf16(`\ufeff${CHAT}`),
      "UTF-16 without a mark": utf16(CHAT),
      "UTF-16, big-endian": utf16(`\ufeff${CHAT}`).swap16(),
      "Windows-1252": Buffer.from(CHAT, "latin1"),
      "two encodings": Buffer.concat([Buffer.from(CHAT.slice(0, 40), "latin1"), Buffer.from(CHAT.slice(40))]),
    }),
  )("is read with %s", (_, content) => {
    expect(read(readTranscript, content)).toMatchObject({
      bad: [],
      result: [
        { line: 1, sender: "Zoë (zoe)", text: "one\ntwo", stamp: { day: DAY, seconds: 14 * 3600 + 300 } },
        { line: 3, sender: "Box: v2", text: "thrée" },
      ],
    });
  });

  test("loses nothing where one block of the file ends", () => {
    const { result } = read(readTranscript, CHAT.replaceAll("\n", "\r\n").repeat(10_000));
    expect(new Set(result.map(({ sender, text }) => sender + text)).size).toBe(2);
    expect(result.at(-1).line).toBe(30_000);
  });

  test.each([
    ["2026/03/07 12:05 AM", 5, false],
    ["2026/03/07 12:05 PM", 725, false],
    ["2026/03/07 2:05\u202fPM", 845, false],
    ["2026/3/7 2:05:00 PM", 845, false],
    ["2026/03/07 2:05 nachm.", 845, false],
    ["2026/03/07 2:05 ", 125, true],
    ["2026-03-07 14:05", 845, false],
  ])("reads the stamp %s", (stamp, minutes, isHalfDay) => {
    expect(read(readTranscript, `[${stamp}] A: b`).result[0].stamp).toMatchObject({
      day: DAY,
      seconds: 60 * minutes,
      isHalfDay,
    });
  });

  test("reports an impossible stamp and zeros, and takes no line from inside a message", () => {
    const { result, bad } = read(
      readTranscript,
      "[2026/02/30 1:00]  A: b\n[1:00]  A: x\r[2026/01/01 0:00]  B: y\n\0\0\n",
    );
    expect([bad, result.map(({ sender }) => sender)]).toEqual([
      [1, 3],
      ["A", "A", null],
    ]);
  });

  test("gives when a waiting message was sent, and what a file's name says", () => {
    expect(sentAtOf({ text: "(Gespeichert Sat Mar 07 00:01:02 2026)hi" })).toBe(DAY + 62);
    expect(sentAtOf({ text: "see (Saved Sat Mar 07 00:01:02 2026)" })).toBeNull();
    expect(["chat-2026-03-07.txt", "A (group)-2026-03.txt", "ada.txt.backup1"].map(readTranscriptName)).toEqual([
      { kind: "nearby", stem: "chat", day: DAY },
      { kind: "group", stem: "A (group)", day: null },
      { kind: "private", stem: "ada", day: null },
    ]);
  });
});

test("a log is read in its old and its new forms, and nothing else leaves it", () => {
  const lines = [
    "INFO: LLAppViewer::writeSystemInfo: Local time: 2026-03-06T18:30:00 CST",
    "INFO: idle_startup: Attempting login as: Ada Builder",
    "newview/llagent.cpp(8) : INFO: LLAgent::setRegion: Moving agent into region: Ahern located at 192.0.2.1:13000",
    "INFO #AppInit# newview/llstartup.cpp(3) LLStartUp::setStartupState : Startup state changing from STATE_CLEANUP to STATE_STARTED",
    "INFO # newview/a.cpp(1) f : Moving agent into region: handle 1099511628032256 id x name Old Town previous region y",
    "INFO # newview/a.cpp(1) f : *** Uploading: \\nType: sound\\nName: a\\\\nb\\nDesc: Name: no",
    "WARNING # newview/a.cpp(1) f : an object said: Goodbye!",
    `INFO # newview/a.cpp(1) f : Logging out as agent: ${"1".repeat(8)}-1111-1111-1111-${"1".repeat(12)} Session: SECRET`,
  ];
  const { result } = read(readLog, lines.map((line) => `2026-03-07T00:00:00Z ${line}\n`).join(""));
  expect(result).toMatchObject({
    localOffset: -5.5 * 3600,
    entries: [
      { kind: "attempt", name: "Ada Builder", time: DAY },
      { kind: "move", name: "Ahern", x: null },
      { kind: "success" },
      { kind: "move", name: "Old Town", x: 1000, y: 1001 },
      { kind: "upload", type: "sound", name: "a\\nb" },
      { kind: "logout", uuid: expect.stringMatching(/^1111/) },
    ],
  });
  expect(JSON.stringify(result)).not.toMatch(/SECRET|192/);
  expect(read(readLog, "not a log\n").bad).toEqual([1]);
});

test("the lists of an account keep their sound lines", () => {
  const teleport = `{'date':d"2026-03-07T00:00:01.25Z",'global_pos':[r2.56013e+06,r300,r22],'title':'A, B, Plaza'}`;
  expect(read(readTeleports, `{'date'\n${teleport}\n${teleport}x\n`)).toMatchObject({
    result: [{ line: 2, time: DAY + 1, region: "Plaza", x: 10_000, y: 1 }],
    bad: [1, 3],
  });
  const id = (digit) => [8, 4, 4, 4, 12].map((length) => digit.repeat(length)).join("-");
  expect(
    read(readConversations, `[5] 0 0 0 100%| ${id("3")} ${id("5")} a.b%20c|\n[6] 1 0 0 G| ${id("3")} ${id("3")} G|`)
      .result,
  ).toMatchObject([
    { time: 5, kind: "private", name: "100%", stem: "a_b c", account: id("6") },
    { kind: "group", account: null },
  ]);
  expect(read(readBlocked, `0 ${id("0")} A | B|\n2 ${id("2")} Box|13\n`).result).toMatchObject([
    { kind: "name", uuid: null, name: "A | B" },
    { kind: "object", uuid: id("2") },
  ]);
});

test("a login that is saved with its password is not taken from the settings", () => {
  const settings = (value) =>
    Buffer.from(`<llsd><map><key>UserLoginInfo</key><map><key>Value</key>${value}</map></map></llsd>`);
  expect(readSettings(settings("<string>ada@grid</string>")).lastTried).toBe("ada@grid");
  expect(
    JSON.stringify(readSettings(settings("<array><string>ada</string><string>SECRET</string></array>"))),
  ).not.toContain("SECRET");
});
