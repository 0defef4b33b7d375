// Recognises the two files of a VFS, in any letter case.
import { isIndex } from "@gridlens/vfs";
import { attempt, type DiscoveryContext, type Part } from "../../discovery/context.ts";
import { namesIn } from "../../read-file.ts";
import type { EntryStoreType } from "../store-type.ts";
import { VfsStore } from "./store.ts";

/** An index and a data file pair by everything around that word: a viewer may append `.0` to both after the salt. */
const FILE_NAME = /^(.*?)(index|data)(\.db2.*)$/i;

interface Pair {
  index?: string;
  data?: string;
}

function pairsAmong(names: string[]): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const name of names) {
    const [, prefix, half, suffix] = FILE_NAME.exec(name) ?? [];
    if (!half) continue;
    const key = `${prefix} ${suffix}`.toLowerCase();
    pairs.set(key, { ...pairs.get(key), [half.toLowerCase()]: name });
  }
  return [...pairs.values()];
}

function open(context: DiscoveryContext, folder: string, pair: Pair): Part {
  const [index, data] = [pair.index, pair.data].map((name) => name && context.volume.join(folder, name));
  const files = index ? { index, data: data ?? null } : { index: null, data: data ?? folder };
  return attempt(context, files.index ?? files.data, (volume) => new VfsStore(volume, files));
}

export const vfs: EntryStoreType = {
  kind: "vfs",
  title: "VFS",
  timeLabel: "Cache time",
  event: "asset-cached",
  events: { "asset-cached": "was last written to the cache" },
  isViewerCache: true,
  hasOwnTimes: true,
  usedDuplicate: "first",
  isKeyedByType: true,
  // A viewer gives both files a new number at each start.
  stableName: (name) => name.replace(/(?<=\.db2).*/is, ""),
  ownsName: (name) => FILE_NAME.test(name),
  findInFolder: (context, folder, names) =>
    pairsAmong(names).map((pair) => ({ part: open(context, folder, pair), names: Object.values(pair) })),
  openByName(context, path) {
    const { volume } = context;
    const [folder, name] = [volume.parentOf(path), volume.nameOf(path)];
    if (!FILE_NAME.test(name) || !volume.stat(path)) return null;
    const others = namesIn(volume, folder).filter((other) => other.toLowerCase() !== name.toLowerCase());
    const pair = pairsAmong([...others, name]).find((each) => Object.values(each).includes(name));
    return pair ? open(context, folder, pair) : null;
  },
  openByContent(context, path, head) {
    if (!isIndex(head.subarray(0, 2048))) return null;
    const { volume } = context;
    const name = volume.nameOf(path);
    const beside = volume.join(volume.parentOf(path), name.replace(/index/i, "data"));
    const data = /index/i.test(name) && volume.stat(beside) ? beside : null;
    return attempt(context, path, (on) => new VfsStore(on, { index: path, data }));
  },
};
