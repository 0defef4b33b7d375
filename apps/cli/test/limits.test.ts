// Each input here would take gigabytes if it were believed. The heap is capped far below that.
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LIMITS } from "@gridlens/core";
import { gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { tarMember, writeTree } from "@gridlens/testing/stores";
import { expect, test } from "vitest";

const u32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
const binary = (...parts) => Buffer.concat(["<? LLSD/Binary ?>\n", ...parts].map((part) => Buffer.from(part)));
const genepool = (inside) =>
  `<linden_genepool version="1.0"><archetype name="x">${inside}</archetype></linden_genepool>`;

function hugeTexture() {
  const bytes = Buffer.from(readFixture("textures/bricks.j2c"));
  for (const at of [8, 12, 24, 28]) bytes.writeUInt32BE(60_000, at);
  return bytes;
}

function hugeTga() {
  const bytes = Buffer.from(readFixture("images/layouts/rgba-32-rle.tga"));
  for (const at of [12, 14]) bytes.writeUInt16LE(60_000, at);
  return bytes;
}

function hugeMember() {
  const member = tarMember("assets/big", Buffer.alloc(0), 2 ** 33 - 1);
  return gzipSync(Buffer.concat([member, Buffer.alloc(1 << 20)]));
}

const entities = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");

test.each([
  ["pixels of a texture", "texture export --out out", "a.j2c", hugeTexture(), 0, /limit/],
  ["pixels of an image", "texture check", "a.tga", hugeTga(), 0, /limit/],
  [
    "bytes of a file",
    "texture export --out out",
    "a.j2c",
    readFixture("textures/leaf.j2c"),
    LIMITS.fileBytes + 1,
    /limit/,
  ],
  ["bytes of text", "shape show", "a.xml", genepool(""), LIMITS.textBytes + 1, /limit/],
  ["depth of XML", "shape show", "a.xml", genepool("<a>".repeat(1e6)), 0, /limit/],
  ["elements of XML", "shape show", "a.xml", genepool("<a/>".repeat(5e6)), 0, /limit/],
  ["entities", "shape show", "a.xml", `<!DOCTYPE x [<!ENTITY e0 "x">${entities}]>${genepool("&e12;")}`, 0, /entit/],
  ["depth of LLSD", "inspect", "a.llsd", binary("[\0\0\0\x01".repeat(1e6)), 0, /limit/],
  ["values of LLSD", "inspect", "a.llsd", binary("[", u32(5e6), "{\0\0\0\0}".repeat(5e6), "]"), 0, /limit/],
  ["values in notation", "inspect", "a.llsd", `<? llsd/notation ?>\n[${"{},".repeat(5e6)}!]`, 0, /limit/],
  ["a count in LLSD", "inspect", "a.llsd", binary("[", u32(2 ** 31 - 1)), 0, /cut short|ends|limit/],
  ["entries of a texture cache", "cache list", "texture.entries", "", 29 * LIMITS.entries, /limit/],
  ["records of a VFS", "cache list", "index.db2.x.1", "", 35 * LIMITS.entries, /limit/],
  ["a member of an archive", "cache list", "a.oar", hugeMember(), 0, /cut short/],
])("too much is refused: %s", (_, command, name, content, length, cause) => {
  const cwd = writeTree(scratchFolder(), { [name]: content });
  if (length > 0) truncateSync(join(cwd, name), length);
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=200" };
  const { status, stderr } = gridlens([...command.split(" "), name], { cwd, env, timeout: 120_000 });
  expect(stderr).toContain(name);
  expect(stderr).toMatch(cause);
  expect(status).toBe(1);
});

const padding = (unit) => unit.repeat(12_000_000 / unit.length);

test.each([
  ["text", () => `<llsd><string>${padding("a")}</string></llsd>`],
  ["line ends", () => `<llsd>${padding("\r\n")}<undef/></llsd>`],
  ["an attribute", () => `<llsd><undef a="${padding("\t")}"${padding("\t")}/></llsd>`],
  ["text between comments", () => `<llsd><string>${padding(`${"a".repeat(993)}<!---->`)}</string></llsd>`],
  ["line ends between values", () => `<llsd><array>${padding(`<undef/>${"\r".repeat(992)}`)}</array></llsd>`],
  ["CDATA", () => `<llsd><string><![CDATA[${padding("\r")}]]></string></llsd>`],
  ["base64", () => `<llsd><binary>${padding("YWFh ")}</binary></llsd>`],
  ["escapes in notation", () => `<? llsd/notation ?>\n'${padding("\\né")}'`],
])("padding is read in little memory: %s", (_, content) => {
  const cwd = writeTree(scratchFolder(), { "a.llsd": content() });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=100" };
  const { status, stdout } = gridlens(["inspect", "a.llsd", "--format", "json"], { cwd, env, timeout: 120_000 });
  expect(stdout).toMatch(/"kind": ?"llsd"/);
  expect(status).toBe(0);
});
