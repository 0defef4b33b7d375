import { describe, expect, test } from "vitest";
import { decodeText, html, LIMITS, reportPage } from "../src/index.ts";

const TEXT = '<?xml version="1.0" encoding="US-ASCII"?><a name="Zoë – €"/>';
const utf16 = Buffer.from(TEXT, "utf16le");

describe("decodeText", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT), "utf-8"],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), "utf-8"],
    ["UTF-16 with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le"), "utf-16le"],
    ["UTF-16 without one", utf16, "utf-16le"],
    ["big-endian UTF-16", Buffer.from(utf16).swap16(), "utf-16be"],
    ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96").replace("€", "\x80"), "latin1"), "windows-1252"],
  ])("reads %s whatever it declares", (_, bytes, encoding) => {
    expect(decodeText(bytes)).toMatchObject({ text: TEXT, encoding });
  });

  test("refuses UTF-32, cut UTF-16 and text past the limit", () => {
    expect(() => decodeText(Buffer.from("\xff\xfe\0\0a\0\0\0", "latin1"))).toThrow(/UTF-32/);
    expect(() => decodeText(utf16.subarray(0, -1))).toThrow(/cut or damaged/);
    expect(() => decodeText(new Uint8Array(LIMITS.textBytes + 1))).toThrow(/the limit is/);
  });
});

describe("html", () => {
  test("escapes values, but not markup that it made", () => {
    const page = html`<p title="${'"x"'}">${["<b>", html`<i>${"a&b"}</i>`, null, false, 0]}</p>`;
    expect(String(page)).toBe('<p title="&#34;x&#34;">&#60;b&#62;<i>a&#38;b</i>0</p>');
  });

  test("replaces direction overrides and control characters", () => {
    expect(String(html`${"a\u202eb\x1bc\nd"}`)).toBe("a\ufffdb\ufffdc\nd");
  });

  test("a title cannot leave its element", () => {
    expect(reportPage("</title><script>", html``)).not.toContain("<script>");
  });
});
