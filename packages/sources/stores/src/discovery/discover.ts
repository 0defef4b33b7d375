// Finds every store at or below a folder, and accounts for each file on the way.
import { identifyAsset } from "@gridlens/assets";
import { type AssetType, hasText, type PassReason } from "@gridlens/core";
import { type Container, isNamedAsOtherPacking } from "@gridlens/volumes/internal";
import type { SideFile } from "../side-file.ts";
import { typeInName } from "../stores/declared-types.ts";
import { openLooseFiles } from "../stores/folder/type.ts";
import { askStores, STORE_TYPES } from "../stores/list.ts";
import type { Claim, FileGroup } from "../stores/store-type.ts";
import { attempt, type DiscoveryContext, type Part } from "./context.ts";
import { containerAt, contextInside, isNamedAsContainer, readHead } from "./packed.ts";
import { noteSideFiles, sideFileAt, sideFileInRoot } from "./side-files.ts";
import { reasonOfViewerFile } from "./viewer-files.ts";
import { type Steering, type Step, walk } from "./walk.ts";

/** How many zips and tars may lie inside each other. A zip can be made to hold itself. */
const MAX_DEPTH = 4;
/** Files that are not opened to see whether they are an archive under another name. */
const PLAIN_FILE = /\.(?:png|jpe?g|tga|bmp|xml|csv|json|txt)$/i;
const NO_ASSET: AssetType[] = ["unknown", "text", "llsd"];

/** The stores in a zip or a tar. An OAR or an IAR is itself one. */
export function storesInContainer(context: DiscoveryContext, container: Container): Part[] {
  const { path } = container;
  if (context.depth >= MAX_DEPTH) {
    context.discoveries.passedOver.push({ path, reason: "too-deep" });
    return [];
  }
  const itself = askStores((type) => type.openContainer?.(context, container));
  if (itself) return [itself];
  const faults = container.volume().faults.map((error) => ({ path, error }));
  return [...discoverStores(contextInside(context, container), path), ...faults];
}

/** `null` for a file that is not a container. Many kinds of document are zips, so a zip has to be named as one. */
function storesInFile(context: DiscoveryContext, { path, name }: Step): Part[] | null {
  const isNamed = isNamedAsContainer(name);
  if (!isNamed && (PLAIN_FILE.test(name) || typeInName(name) !== "unknown")) return null;
  try {
    const head = readHead(context, path);
    const container = isNamed || !hasText(head, "PK") ? containerAt(context, path, head) : null;
    return container && storesInContainer(context, container);
  } catch (error) {
    // A loose file that cannot be read fails again in its turn.
    return isNamed ? [{ path, error }] : null;
  }
}

/** Gives the function that says what a file outside every store is: a loose file, a side file, or one to pass over. */
function sorterOfFiles(
  context: DiscoveryContext,
  parts: Part[],
  sideFiles: SideFile[],
): (path: string) => PassReason | "loose" | "side-file" {
  const { volume } = context;
  // A store in a folder of its own shows that the folder above is a viewer's. A single file may have been copied anywhere.
  const roots = parts.flatMap((part) => {
    if (!("root" in part) || part.root === null) return [];
    return { root: part.root, isSure: part.root !== part.path && volume.stat(part.path)?.kind === "folder" };
  });
  for (const root of new Set(sideFiles.map((file) => file.root)))
    if (root !== null) roots.push({ root, isSure: false });
  const places = roots.map((each) => ({ ...each, prefix: volume.join(each.root, "") }));
  const holdsNoAsset = (path: string): boolean => {
    try {
      return typeInName(volume.nameOf(path)) === "unknown" && NO_ASSET.includes(identifyAsset(readHead(context, path)));
    } catch {
      return false;
    }
  };
  return (path) => {
    const around = places.filter(({ prefix }) => path.startsWith(prefix));
    for (const { root, prefix } of around) {
      const [first = "", ...below] = path.slice(prefix.length).split(/[\\/]/);
      if (below.length === 0 && sideFileInRoot(volume, root, first)) return "side-file";
      const reason = reasonOfViewerFile(first);
      if (reason) return reason;
    }
    return around.some(({ isSure }) => isSure) && holdsNoAsset(path) ? "beside-cache" : "loose";
  };
}

/** Every store at or below a folder. The files that belong to none form a plain folder, which comes last. */
export function discoverStores(context: DiscoveryContext, top: string): Part[] {
  const { volume, discoveries } = context;
  const parts: Part[] = [];
  const groups = new Map<string, { group: FileGroup; files: string[] }>();
  const sideFiles: SideFile[] = [];
  const others: string[] = [];
  const withholding: Claim[] = [];
  const unpackedBefore = discoveries.unpackedArchives.length;

  const steer: Steering = (folder, names) => {
    const claims = STORE_TYPES.flatMap((type) => type.findInFolder?.(context, folder, names) ?? []);
    parts.push(...claims.map(({ part }) => part));
    withholding.push(...claims.filter(({ passOver }) => passOver));
    return {
      claimed: new Set(claims.flatMap((claim) => claim.names)),
      added: claims.flatMap(({ strays = [] }) => strays),
    };
  };
  const reasonToPassOver = ({ path, name }: Step): PassReason | undefined =>
    isNamedAsOtherPacking(name) ? "other-packing" : withholding.flatMap((claim) => claim.passOver?.(path) ?? [])[0];
  const sortFile = (step: Step): unknown => {
    const { path, name, error } = step;
    if (error) return parts.push({ path, error });
    const reason = reasonToPassOver(step);
    if (reason) return discoveries.passedOver.push({ path, reason });
    const group = askStores((type) => type.groupOf?.(volume, path, name, top));
    if (group) {
      const key = `${group.layout} ${group.path}`;
      return groups.get(key)?.files.push(path) ?? groups.set(key, { group, files: [path] });
    }
    const sideFile = sideFileAt(volume, path, name);
    if (sideFile) return sideFiles.push(sideFile);
    const withheld = askStores((type) => type.withholds?.(volume, path, name));
    if (withheld) return discoveries.passedOver.push({ path, reason: withheld });
    const packed = context.unpacks ? storesInFile(context, step) : null;
    return packed ? parts.push(...packed) : others.push(path);
  };
  for (const step of walk(context, top, steer)) sortFile(step);
  for (const { group, files } of groups.values())
    parts.push(attempt(context, group.path, (on) => group.open(on, files)));

  noteSideFiles(context, sideFiles);
  const sortOther = sorterOfFiles(context, parts, sideFiles);
  const loose = others.filter((path) => {
    const sort = sortOther(path);
    if (sort !== "loose" && sort !== "side-file") discoveries.passedOver.push({ path, reason: sort });
    return sort === "loose";
  });
  // A folder that tells only of objects or inventory opens as one without entries.
  const hasOtherFinds = sideFiles.length > 0 || discoveries.unpackedArchives.length > unpackedBefore;
  const isFolder = loose.length > 0 || (parts.length === 0 && hasOtherFinds);
  return isFolder ? [...parts, openLooseFiles(context, top, loose)] : parts;
}
