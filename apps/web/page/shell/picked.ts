// Files and folders as the browser hands them over. Nothing here reads any of them.

/** A file that was dropped or chosen. Its path starts with the name of the folder that was dropped, if one was. */
export interface PickedFile {
  path: string;
  file: File;
}

/** The files of an `<input type="file">`, with or without `webkitdirectory`. */
export function filesOfInput(files: Iterable<File>): PickedFile[] {
  return Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));
}

async function gather(entry: FileSystemEntry, found: PickedFile[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ path: entry.fullPath.slice(1), file });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  // A folder comes a hundred entries at a time.
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    await Promise.all(entries.map((each) => gather(each, found)));
  }
}

/** The files of a drop, and of every folder in it. It must be called while the event is being handled. */
export async function filesOfDrop({ items }: DataTransfer): Promise<PickedFile[]> {
  const found: PickedFile[] = [];
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await gather(entry, found);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}
