// The files of a drop. There are three ways into a dropped folder, and none works everywhere:
// - Its entry works in every browser, except in Chromium on a page from `file://`.
// - Its handle works there, except under AppData and ~/Library, which is where caches lie.
// - Chromium also takes one folder, from anywhere, that is dropped on an `<input webkitdirectory>`.
import { GridlensError, UniqueNames } from "@gridlens/core";
import { type PickedFile, picked, takeFiles } from "./picked.ts";

type Item = DataTransferItem & { getAsFileSystemHandle(): Promise<FileSystemDirectoryHandle> };

/** Takes a file that was found. What it throws ends the walk. */
type Add = (found: PickedFile) => void;

const ENTRIES_FAIL = location.protocol === "file:" && "getAsFileSystemHandle" in DataTransferItem.prototype;

/** Whether a drag should land on a folder input. That would refuse several things, and only a folder needs it. */
export function needsFolderInput({ items }: DataTransfer): boolean {
  return ENTRIES_FAIL && items.length === 1 && items[0]?.type === "";
}

async function walkEntry(entry: FileSystemEntry, add: Add): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return add({ path: entry.fullPath.slice(1), file });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  // A folder comes a hundred entries at a time.
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    await Promise.all(entries.map((each) => walkEntry(each, add)));
  }
}

async function walkHandle(folder: FileSystemDirectoryHandle, path: string, add: Add): Promise<void> {
  for await (const child of folder.values()) {
    if (child.kind === "file") add({ path: `${path}/${child.name}`, file: await child.getFile() });
    else await walkHandle(child, `${path}/${child.name}`, add);
  }
}

function filesOnceListed(input: HTMLInputElement): Promise<PickedFile[]> {
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(takeFiles(input));
  });
}

/**
 * The files of a drop, and of every folder in it. It must be called while the event is being handled. `onFolder` is
 * told now and then how many files have been found in folders, and may throw to end the search.
 */
export async function filesOfDrop(event: DragEvent, onFolder: (count: number) => void): Promise<PickedFile[]> {
  const items = [...(event.dataTransfer?.items ?? [])] as Item[];
  const { target } = event;
  if (target instanceof HTMLInputElement && target.webkitdirectory && items[0]?.webkitGetAsEntry()?.isDirectory) {
    onFolder(0);
    return filesOnceListed(target);
  }
  event.preventDefault();
  const dropped = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    const handle = ENTRIES_FAIL && entry?.isDirectory ? item.getAsFileSystemHandle() : null;
    // A refusal is met in its turn.
    handle?.catch(() => {});
    return { entry, handle, file: item.getAsFile() };
  });
  const found: PickedFile[] = [];
  const add: Add = ({ path, file }) => found.push(picked(path, file)) % 100 === 0 && onFolder(found.length);
  const names = new UniqueNames();
  for (const { entry, handle, file } of dropped) {
    const start = found.length;
    try {
      if (entry?.isDirectory) await (handle ? walkHandle(await handle, entry.name, add) : walkEntry(entry, add));
      else if (file) found.push(picked(file.name, file));
    } catch (cause) {
      const message = `the browser cannot read all of "${entry?.name}" from a drop; press "Choose a folder" on the start page`;
      throw new GridlensError("io", message, { cause });
    }
    // Two things of one name can be dropped together, as from the results of a search.
    const name = entry?.name ?? file?.name ?? "";
    const [, stem = "", extension = ""] = /^(.*?)(\.[^.]*)?$/s.exec(name) ?? [];
    const own = names.claim(stem, extension);
    if (own !== name) for (const each of found.slice(start)) each.path = own + each.path.slice(name.length);
  }
  return found;
}
