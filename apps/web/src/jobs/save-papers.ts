// The two files that describe a gallery: the report, and the list.
import { entryCsv, reportCache } from "@gridlens/evidence";
import type { Entry } from "@gridlens/stores";
import type { ThumbnailMaker } from "../services.ts";
import type { Saving } from "./saving.ts";

const REPORT_SIDE = 128;
/** Without it, Excel takes UTF-8 for the system's own encoding. */
const BYTE_ORDER_MARK = "\ufeff";

export async function saveReport({ cache, filter, onProgress, job }: Saving, maker: ThumbnailMaker): Promise<void> {
  const picture = async (entry: Entry): Promise<string | null> => {
    job.signal.throwIfAborted();
    const png = await maker.render(entry, REPORT_SIDE);
    return png && `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(""))}`;
  };
  await job.write(await reportCache(cache, { filter, onProgress, picture }));
}

export async function saveList({ cache, filter, onProgress, onError, job }: Saving): Promise<void> {
  await job.write(BYTE_ORDER_MARK);
  for await (const line of entryCsv(cache, { filter, onProgress, onError })) await job.write(line);
}
