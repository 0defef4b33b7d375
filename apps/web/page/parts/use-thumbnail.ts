import pLimit from "p-limit";
import { useEffect, useState } from "preact/hooks";
import { isAnsweredLocally, request } from "../requests.ts";

/** As many as a browser asks of a server at once. The others wait here, where scrolling past them drops them. */
const limit = pLimit(6);

/** What to give an `<img>` for a picture of either back end: `undefined` while it is fetched, `null` if there is none. */
export function useThumbnail(url: string | null): string | null | undefined {
  const [fetched, setFetched] = useState<{ url: string; src: string | null }>();
  const isLocal = url !== null && isAnsweredLocally(url);
  useEffect(() => {
    if (!isLocal) return;
    const stop = new AbortController();
    let src: string | null = null;
    limit(async () => {
      const png = stop.signal.aborted ? null : await (await request(url)).blob();
      if (png?.size && !stop.signal.aborted) src = URL.createObjectURL(png);
    })
      .catch(() => {})
      .then(() => stop.signal.aborted || setFetched({ url, src }));
    return () => {
      stop.abort();
      if (src) URL.revokeObjectURL(src);
    };
  }, [url]);
  if (!isLocal) return url;
  return fetched?.url === url ? fetched.src : undefined;
}
