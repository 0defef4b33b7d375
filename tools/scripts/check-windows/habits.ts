// What only Windows does to a path, a command line or a file.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath } from "@gridlens/testing";
import { tinyCharacter } from "@gridlens/testing/character";
import { zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { type Check, type Setting, until } from "./setting.ts";

const CONVERT = "shape convert shapes\\dancer.xml --to xml";
/** Opens a file with libuv's UV_FS_O_EXLOCK, which shares it with nobody, until the file `let-go` appears. */
const HOLDER = `const fs = require("node:fs");
fs.openSync(process.argv[2], 0x10000000);
console.log("held");
setInterval(() => fs.existsSync("let-go") && (fs.unlinkSync("let-go"), process.exit()), 50);`;

async function succeeds({ run }: Setting, line: string): Promise<string> {
  const { status, stdout, stderr } = await run(line);
  assert.equal(status, 0, `${line}\n${stderr}`);
  return stdout;
}

async function fails({ run }: Setting, line: string, reason: RegExp): Promise<void> {
  const { status, stderr } = await run(line);
  assert.match(stderr, reason);
  assert.equal(status, 1);
}

async function whileHeld({ work, start }: Setting, file: string, action: () => Promise<void>): Promise<void> {
  writeFileSync(join(work.path, "hold.cjs"), HOLDER);
  const holder = start("app\\node.exe", `hold.cjs ${file}`);
  await until(holder, /held/);
  try {
    await action();
  } finally {
    writeFileSync(join(work.path, "let-go"), "");
    await holder.ended;
  }
}

export const HABITS: Record<string, Check> = {
  "a file at the root of a drive": async (setting) => {
    await succeeds(setting, `${CONVERT} --out D:\\root.xml`);
    assert.ok(existsSync(join(setting.work.path, "..", "root.xml")));
  },

  "a backslash before a closing quote": async (setting) => {
    cpSync(fixturePath("textures/dark.j2c"), join(setting.work.path, "My Pics", "dark.j2c"));
    await succeeds(setting, 'texture export ".\\My Pics\\" --out "My New Pics\\" --to tga');
    assert.deepEqual(readdirSync(join(setting.work.path, "My New Pics")), ["dark.tga"]);
  },

  "names that Windows does not take": async (setting) => {
    await fails(setting, `${CONVERT} --out NUL`, /NUL for a device/);
    await fails(setting, `${CONVERT} --out 12:30.xml`, /allows no ":"/);
    const [dark, leaf] = [
      readFileSync(fixturePath("textures/dark.j2c")),
      readFileSync(fixturePath("textures/leaf.j2c")),
    ];
    writeTree(setting.work.path, { "names.zip": zipOf({ "con.j2c": dark, "what?.j2c": leaf }) });
    await succeeds(setting, "texture export names.zip --out names");
    assert.deepEqual(readdirSync(join(setting.work.path, "names")).sort(), ["con_.png", "what_.png"]);
  },

  "shorthand and patterns": async (setting) => {
    const { home, work } = setting;
    for (const folder of [home, join(home, "AppData", "Local"), work.path]) {
      cpSync(fixturePath("textures/dark.j2c"), join(folder, "dark.j2c"));
    }
    const paths = `~\\*.j2c $env:LOCALAPPDATA\\dark.j2c D:*.j2c "\\\\?\\${work.windows}\\textures\\le?f.j2c"`;
    const records: { path: string }[] = JSON.parse(await succeeds(setting, `inspect ${paths} --format json`));
    assert.deepEqual(
      records.map(({ path }) => path),
      [
        "D:\\home\\dark.j2c",
        "D:\\home\\AppData\\Local\\dark.j2c",
        `${work.windows}\\dark.j2c`,
        `\\\\?\\${work.windows}\\textures\\leaf.j2c`,
      ],
    );
  },

  "no writing into the source, however it is spelled": async (setting) => {
    const out = `"\\\\?\\d:${setting.work.windows.slice(2).toUpperCase()}\\CACHES\\Viewer\\TextureCache\\new"`;
    await fails(setting, `texture export caches\\viewer --out ${out}`, /never changes/);
    assert.ok(!existsSync(join(setting.work.path, "caches", "viewer", "texturecache", "new")));
  },

  "a file that another program holds": async (setting) => {
    writeTree(setting.work.path, { "held.xml": "old" });
    const line = `${CONVERT} --out held.xml --force`;
    await whileHeld(setting, "held.xml", () => fails(setting, line, /close that program/));
    assert.equal(readFileSync(join(setting.work.path, "held.xml"), "utf8"), "old");
    await succeeds(setting, line);
  },

  "an index that a running viewer holds": (setting) =>
    whileHeld(setting, "caches\\viewer\\texturecache\\texture.entries", () =>
      fails(setting, "cache list caches\\viewer", /close (?:the viewer|that program)/),
    ),

  "a second extraction, with the source spelled otherwise": async (setting) => {
    const source = `${setting.work.windows}\\caches\\viewer`;
    await succeeds(setting, `cache extract "${source}" --out twice`);
    await succeeds(setting, `cache extract "${source.toLowerCase()}\\" --out twice`);
  },

  "scratch room in the temporary folder, which is left empty": async (setting) => {
    const line = "cache extract packed.tar.gz --out unpacked";
    const { stderr } = await setting.start("gridlens.cmd", line, { TEMP: "D:\\nowhere" }).ended;
    assert.match(stderr, /nowhere: a temporary file is needed here/);
    await succeeds(setting, `${line} --force`);
    assert.deepEqual(readdirSync(setting.temporary), []);
  },

  "the body of an installed viewer": async (setting) => {
    const folder = join(setting.home, "AppData", "Local", "SecondLifeViewer", "current", "character");
    writeTree(folder, tinyCharacter());
    const { status, stderr } = await setting.run("shape convert shapes\\dancer.xml --to glb --out body.glb");
    assert.match(stderr, /SecondLifeViewer\\current\\character/);
    assert.equal(status, 0);
  },
};
