import { mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { tinyCharacter } from "@gridlens/testing/character";
import { expect, test } from "vitest";
import { findCharacterFolder, loadAvatar, loadCharacter, readCharacterFiles } from "../src/index.ts";

function install(...parts) {
  const folder = join(...parts, "character");
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(tinyCharacter())) writeFileSync(join(folder, name), bytes);
  return folder;
}

test("finds the most recent whole viewer among the programs", () => {
  const programs = scratchFolder();
  const options = { platform: "win32", env: { ProgramFiles: programs } };
  mkdirSync(join(programs, "A game", "character"), { recursive: true });
  expect(findCharacterFolder(options)).toBeNull();
  utimesSync(install(programs, "Firestorm-Releasex64"), 1000, 1000);
  const newer = install(programs, "SecondLifeViewer");
  expect(findCharacterFolder(options)).toBe(newer);
  expect(findCharacterFolder({ ...options, env: { ...options.env, GRIDLENS_CHARACTER: "mine" } })).toBe("mine");
  expect(findCharacterFolder({ ...options, env: { ...options.env, GRIDLENS_CHARACTER: "" } })).toBeNull();
});

test("finds and loads a macOS application", () => {
  const home = scratchFolder();
  const application = join(home, "Applications", "Viewer.app");
  const folder = install(application, "Contents", "Resources");
  utimesSync(folder, 4e9, 4e9);
  expect(findCharacterFolder({ platform: "darwin", env: {}, home })).toBe(folder);
  expect(loadCharacter(application).parts).toHaveLength(5);
  expect(Object.keys(readCharacterFiles(folder)).sort()).toEqual(Object.keys(tinyCharacter()).sort());
});

test("an error names the file, and the sliders load without the meshes", () => {
  const folder = install(scratchFolder());
  const path = join(folder, "avatar_head.llm");
  writeFileSync(path, "damaged");
  expect(() => loadCharacter(folder)).toThrow(expect.objectContaining({ code: "wrong-format", path }));
  expect(loadAvatar(folder).params.get(1).label).toBe("Snout");
  expect(() => loadAvatar(scratchFolder())).toThrow(expect.objectContaining({ code: "not-found" }));
});

test("finds and loads the official viewer where its updater keeps it", () => {
  const local = scratchFolder();
  const folder = install(local, "SecondLifeViewer", "current");
  expect(findCharacterFolder({ platform: "win32", env: { LOCALAPPDATA: local } })).toBe(folder);
  expect(loadCharacter(join(local, "SecondLifeViewer")).parts).toHaveLength(5);
});
