import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, gridlensJson, scratchFolder } from "@gridlens/testing";

/** Each command that prints records, with arguments that bring out its fields. */
const RUNS: Record<string, string> = {
  inspect: "textures shapes caches missing --verify --markers",
  "texture export": "textures --out exported",
  "texture check": "images/leaf-halo.png textures/bricks.j2c --loss --fix --out fixed",
  "texture match": "images/bricks-mirrored.jpg --in textures --mine 22222222-0000-4000-8000-00000000000b",
  "cache find": "--home home",
  "cache list": "caches",
  "cache summary": "caches",
  "cache check": "home",
  "cache extract": "caches --carve --out extracted",
  "cache verify": "extracted --source",
  "cache diff": "caches/viewer caches/vfs",
  "cache timeline": "caches",
  "cache objects": "cases/archives/saved-2023.oar",
  "cache items": "caches/inventory.iar",
  "cache uses": "cases/archives/saved-2023.oar",
  "cache accounts": "cases/profile.tar.gz",
  "cache duplicates": "caches",
  "upload check": "cases/release cases/models images/leaf-halo.png",
  "animation convert": "cases/release/bow.bvh --out animations",
  "texture encode": "images/leaf-halo.png --out encoded",
  "shape show": "shapes/smith-dump.xml",
  "shape check": "shapes",
  "shape set": "shapes/dancer.xml height=70 --out set.xml",
  "shape diff": "shapes/dancer.xml shapes/smith-dump.xml",
  "shape merge": "shapes/dancer.xml shapes/smith-dump.xml --take head --out merged.xml",
};

/** The keys of `stamp.fields` come from the file. */
function pathsIn(value: unknown, prefix = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, prefix));
  if (typeof value !== "object" || value === null || prefix.endsWith("fields.")) return [];
  return Object.entries(value).flatMap(([key, inner]) => [prefix + key, ...pathsIn(inner, `${prefix}${key}.`)]);
}

/** Every field of the records that the commands print for the fixtures, every CSV column, and the manifest's fields. */
export function listFields(): string[] {
  const cwd = scratchFolder();
  cpSync(fixturePath(), cwd, { recursive: true });
  const damaged = join(cwd, "home", ".firestorm_x64", "cache");
  cpSync(fixturePath("caches", "viewer"), damaged, { recursive: true });
  rmSync(join(damaged, "texturecache", "3"), { recursive: true });
  const options = { cwd, env: { HOME: cwd, USERPROFILE: cwd, LOCALAPPDATA: cwd } };

  const lines = Object.entries(RUNS).flatMap(([command, rest]) => {
    const args = `${command} ${rest}`.split(" ");
    const { records } = gridlensJson<{ kind?: string }>(args, options);
    const again = [...args, ...(args.includes("--out") ? ["--force"] : []), "--format", "csv"];
    const columns = gridlens(again, options).stdout.split("\n", 1)[0]?.split(",") ?? [];
    const of = ({ kind }: { kind?: string }): string => (command === "inspect" && kind ? `inspect (${kind})` : command);
    return [
      ...records.flatMap((record) => pathsIn(record).map((path) => `field ${of(record)}: ${path}`)),
      ...columns.map((column) => `column ${command}: ${column}`),
    ];
  });
  const manifest = readFileSync(join(cwd, "extracted", "manifest.jsonl"), "utf8")
    .trimEnd()
    .split("\n");
  return [...lines, ...pathsIn(manifest.map((line) => JSON.parse(line))).map((path) => `field manifest: ${path}`)];
}
