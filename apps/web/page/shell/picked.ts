// Files and folders as the browser hands them over. Nothing here reads any of them.
import { GridlensError } from "@gridlens/core";

/** A file that was dropped or chosen. Its path starts with the name of the folder that was dropped, if one was. */
export interface PickedFile {
  path: string;
  file: File;
}

/** The files of an `<input type="file">`, with or without `webkitdirectory`. */
export function filesOfInput(files: Iterable<File>): PickedFile[] {
  return Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Told how many files have been found so far. What it throws ends the walk. */
type OnFound = (count: number) => void;

async function gather(entry: FileSystemEntry, found: PickedFile[], onFound: OnFound): Promise<void> {
  try {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      return void found.push({ path: entry.fullPath.slice(1), file });
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    // A folder comes a hundred entries at a time.
    for (let entries = await next(); entries.length > 0; entries = await next()) {
      onFound(found.length);
      await Promise.all(entries.map((each) => gather(each, found, onFound)));
    }
  } catch (cause) {
    if (!(cause instanceof DOMException) || cause.name === "AbortError") throw cause;
    const message = `the browser cannot read "${entry.fullPath.slice(1)}" from a drop; use "Choose a folder" instead`;
    throw new GridlensError("io", message, { cause });
  }
}

/** The files of a drop, and of every folder in it. It must be called while the event is being handled. */
export async function filesOfDrop({ items }: DataTransfer, onFound: OnFound): Promise<PickedFile[]> {
  const found: PickedFile[] = [];
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await gather(entry, found, onFound);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}
