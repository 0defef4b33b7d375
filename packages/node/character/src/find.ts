import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { PLACES_IN_VIEWER } from "@gridlens/shape/character/internal";
import { CHARACTER_FILES } from "@gridlens/shape/figure";

/** The computer to search. Each defaults to this one. */
export interface SearchOptions {
  platform?: NodeJS.Platform;
  env?: NodeJS.ProcessEnv;
  home?: string;
}

/** The folders that programs are installed into. Viewers go by too many names to list, so each program is tried. */
function programFolders({ platform = process.platform, env = process.env, home = homedir() }: SearchOptions): string[] {
  if (platform === "darwin") return ["/Applications", join(home, "Applications")];
  if (platform !== "win32") return [home, join(home, ".local", "share"), "/opt", "/usr/local/share", "/usr/share"];
  const local = env.LOCALAPPDATA;
  return [env.ProgramFiles, env["ProgramFiles(x86)"], local, local && join(local, "Programs")].flatMap(
    (path) => path || [],
  );
}

function childrenOf(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/**
 * The `character` folder of the most recent viewer on this computer, or `null`. The environment variable
 * `GRIDLENS_CHARACTER` is taken instead where it is set; set to nothing, it means that there is none.
 *
 * @example
 * const folder = findCharacterFolder();
 * const figure = folder ? buildFigure(shape, loadCharacter(folder)) : buildFigure(shape);
 */
export function findCharacterFolder(options: SearchOptions = {}): string | null {
  const chosen = (options.env ?? process.env).GRIDLENS_CHARACTER;
  if (chosen !== undefined) return chosen || null;
  const found = programFolders(options)
    .flatMap(childrenOf)
    .flatMap((program) => PLACES_IN_VIEWER.map((place) => join(program, place)))
    .filter((folder) => CHARACTER_FILES.every((name) => existsSync(join(folder, name))));
  const changed = (folder: string): number => statSync(folder).mtimeMs;
  return found.sort((a, b) => changed(b) - changed(a))[0] ?? null;
}
