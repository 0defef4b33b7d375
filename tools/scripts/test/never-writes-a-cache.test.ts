import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { listCommands } from "../surface/commands.ts";

const cache = join(scratchFolder(), "viewer");
cpSync(fixturePath("caches", "viewer"), cache, { recursive: true });
const WEARABLE = join(cache, "cache", "sl_cache_aaaaaaaa-0000-4000-8000-000000000001_0.asset");
// The Height slider is out of range, so there is something to fix.
writeFileSync(WEARABLE, String(readFixture("shapes", "dancer.bodypart")).replace(/^33 .*/m, "33 99"));
writeFileSync(join(cache, "cache", ".gridlens-99999999-a.tmp"), "left by a killed run");

const OTHER = fixturePath("caches", "vfs");
const SHAPE = fixturePath("shapes", "dancer.xml");
const TEXTURE = fixturePath("textures", "bricks.j2c");
const inCache = (...names) => join(cache, ...names);

/** For each flag that writes, the rest of command lines that aim it at the cache, whether or not they read it. */
const WRITERS = {
  "animation convert --out": [[inCache("cache"), fixturePath("cases", "release", "bow.bvh")]],
  "cache extract --out": [
    [inCache("new"), cache],
    [inCache("cache"), OTHER],
  ],
  "cache report --out": [[inCache("report.html"), OTHER]],
  "shape check --fix": [[WEARABLE], [inCache("cache")]],
  "shape check --in-place": [["--fix", WEARABLE]],
  "shape check --out": [[inCache("fixed.xml"), "--fix", SHAPE]],
  "shape convert --out": [
    [inCache("avatar_name_cache.xml"), SHAPE],
    [inCache("model.glb"), SHAPE, "--mannequin"],
  ],
  "shape diff --out": [[inCache("changes.txt"), SHAPE, fixturePath("shapes", "smith-dump.xml"), "--to", "card"]],
  "shape merge --in-place": [[WEARABLE, SHAPE, "--take", "head"]],
  "shape merge --out": [[inCache("merged.xml"), SHAPE, SHAPE, "--take", "head"]],
  "shape new --out": [[inCache("new.xml")]],
  "shape set --in-place": [[WEARABLE, "height=70"]],
  "shape set --out": [[inCache("texturecache", "texture.entries"), SHAPE, "height=70"]],
  "texture check --fix": [[fixturePath("images", "leaf-halo.png"), "--out", inCache("fixed")]],
  "texture check --out": [[inCache("texturecache", "0"), "--fix", fixturePath("images", "leaf-halo.png")]],
  "texture encode --out": [[inCache("texturecache", "0"), fixturePath("images", "leaf-halo.png")]],
  "texture export --out": [[inCache("texturecache", "pictures"), TEXTURE]],
  "texture match --report": [[inCache("hits.html"), TEXTURE, "--in", TEXTURE, "--no-keep"]],
  "upload check --fix": [[fixturePath("cases", "release", "chime-48k.wav"), "--out", inCache("fixed")]],
  "upload check --out": [[inCache("texturecache", "0"), "--fix", fixturePath("images", "leaf-halo.png")]],
};

function stateOfCache() {
  return [".", ...readdirSync(cache, { recursive: true }).sort()].map((name) => {
    const stats = statSync(inCache(name));
    return [name, stats.mtimeMs, stats.isFile() && readFileSync(inCache(name), "base64")];
  });
}

test("every command that writes refuses to write into a cache, and leaves it unchanged", () => {
  const writing = listCommands().flatMap(
    (line) => /gridlens (.* --(?:out|report|in-place|fix))$/.exec(line)?.[1] ?? [],
  );
  expect(Object.keys(WRITERS).sort()).toEqual(writing.sort());
  const before = stateOfCache();
  for (const [command, lines] of Object.entries(WRITERS)) {
    for (const rest of lines) {
      const { status, stderr } = gridlens([...command.split(" "), ...rest, "--force"]);
      expect.soft(stderr, command).toContain("which gridlens never changes");
      expect.soft(status, command).toBe(1);
      expect(stateOfCache(), command).toEqual(before);
    }
  }
});
