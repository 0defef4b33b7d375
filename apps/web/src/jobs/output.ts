import type { Destination, FileWriter } from "@gridlens/operations";
import type { JobEvent } from "../job-api.ts";
import type { Channel } from "./answer.ts";

/** Sends a job's files to the page, which downloads them. Nothing is written where the back end runs. */
export function streamedOutput(channel: Channel): Destination {
  let files = 0;
  const create = (path: string): FileWriter => {
    const file = files++;
    let isEnded = false;
    const end = (as: string | null): void | Promise<void> => {
      if (isEnded) return;
      isEnded = true;
      return channel.send({ file, path: as } satisfies JobEvent);
    };
    return { write: (data) => channel.sendBytes(data, file), commit: () => end(path), discard: () => void end(null) };
  };
  return {
    existing: null,
    check() {},
    create,
    async replace(path, data) {
      const file = create(path);
      await file.write(data);
      await file.commit();
    },
  };
}
