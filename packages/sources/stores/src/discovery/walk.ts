import { compareText, type FolderChild, GridlensError } from "@gridlens/core";
import { isSecretFile } from "@gridlens/core/internal";
import { isMacAttributes, isNamedAsMacAttributes } from "../mac-attributes.ts";
import { withFile } from "../read-file.ts";
import type { DiscoveryContext } from "./context.ts";

/** A file that a walk found, or a path that it could not follow. */
export interface Step {
  path: string;
  name: string;
  error?: unknown;
}

type Place = FolderChild & { path: string };

/** Sees each folder with its sorted names, and says which the walk should leave out, and which other paths it should add. */
export type Steering = (folder: string, names: string[]) => { claimed: Set<string>; added: string[] };

/** Every file below a folder, in the order of their names. Links are followed, and each folder is entered once. */
export function* walk({ volume, discoveries }: DiscoveryContext, top: string, steer: Steering): Generator<Step> {
  const entered = new Set<string>();
  const placeOf = (path: string): Place => ({ path, name: volume.nameOf(path), kind: "link" });
  // A stack of its own, since a zip can nest folders deeper than calls can nest.
  const waiting = [placeOf(top)];

  const enter = (folder: string): void => {
    const real = volume.realPath?.(folder) ?? folder;
    if (entered.has(real)) return void discoveries.passedOver.push({ path: folder, reason: "second-route" });
    entered.add(real);
    const children = volume.list(folder).sort((a, b) => compareText(a.name, b.name));
    const { claimed, added } = steer(
      folder,
      children.map(({ name }) => name).filter((name) => !isNamedAsMacAttributes(name)),
    );
    const prefix = volume.join(folder, "");
    for (const path of added.toReversed()) waiting.push(placeOf(path));
    for (const { name, kind } of children.reverse())
      if (!claimed.has(name)) waiting.push({ name, kind, path: prefix + name });
  };

  for (let place = waiting.pop(); place; place = waiting.pop()) {
    const { path, name } = place;
    let kind: FolderChild["kind"] | undefined = place.kind;
    try {
      if (kind === "link") kind = volume.stat(path)?.kind;
      if (kind === undefined) throw new GridlensError("not-found", "this link leads nowhere", { path });
      if (kind === "folder") enter(path);
    } catch (error) {
      yield { path, name, error };
      continue;
    }
    // A link is judged by what it leads to.
    const real = place.kind === "link" && kind === "file" ? volume.realPath?.(path) : undefined;
    if (kind === "file" && isSecretFile(real ?? path))
      discoveries.passedOver.push({ path, reason: /cef_c|browser_profile/i.test(path) ? "web-cache" : "secret" });
    else if (kind === "file" && isMacAttributes(name, () => withFile(volume, path, (file) => file.read(0, 4))))
      discoveries.passedOver.push({ path, reason: "mac-attributes" });
    else if (kind === "file") yield place;
    else if (kind === "other") discoveries.passedOver.push({ path, reason: "not-a-file" });
  }
}
