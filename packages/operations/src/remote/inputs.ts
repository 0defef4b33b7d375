// What a job may read: the sources that its request names, the files that came with it, and nothing else.
import type { Volume } from "@gridlens/core";
import type { Source } from "../gallery/source.ts";
import { type JobRequest, mapInputs, type SentFile, type SentInput, type SourceInput } from "./protocol.ts";

export interface Inputs {
  /** The request, with a path in place of each source and of the sent files. */
  request: JobRequest;
  /** The sent files under the paths that the request now has, in the order in which they came. */
  sent: SentFile[];
}

const topOf = (path: string): string => path.split("/", 1)[0] as string;

/** Gives each input its path. Sent files whose name is taken, such as a second `shape.xml`, go into a folder "copy 2". */
export function placeInputs(given: JobRequest, sourceOf: (input: SourceInput) => Source, taken: string[]): Inputs {
  const used = new Set(taken.map(topOf));
  const sent: SentFile[] = [];
  const request = mapInputs(given, (input) => {
    if ("source" in input) return sourceOf(input as SourceInput).files.path;
    if (!("sent" in input)) return input;
    const files = (input as SentInput).sent;
    const tops = [...new Set(files.map(({ path }) => topOf(path)))];
    let copy = 1;
    if (tops.some((top) => used.has(top))) while (used.has(`copy ${++copy}`));
    const prefix = copy > 1 ? `copy ${copy}/` : "";
    for (const file of files) sent.push({ ...file, path: prefix + file.path });
    const paths = tops.map((top) => prefix + top);
    for (const path of paths) used.add(topOf(path));
    return paths.length === 1 ? paths[0] : paths;
  });
  return { request, sent };
}

/** A path inside one of the sources leads there. Every other path is looked for among the sent files. */
export function joinVolumes(sources: Source[], sent: Volume): Volume {
  const at = (path: string): Volume => sources.find(({ files }) => files.holds(path))?.files.volume ?? sent;
  return {
    join: (folder, name) => at(folder).join(folder, name),
    parentOf: (path) => at(path).parentOf(path),
    nameOf: (path) => at(path).nameOf(path),
    list: (folder) => at(folder).list(folder),
    stat: (path) => at(path).stat(path),
    open: (path) => at(path).open(path),
    realPath: (path) => at(path).realPath?.(path) ?? path,
  };
}
