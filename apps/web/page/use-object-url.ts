import { useEffect, useMemo } from "preact/hooks";

/** An address for content that is held in the page, for as long as a component shows it. */
export function useObjectUrl(content: Blob | Uint8Array<ArrayBuffer>): string {
  const url = useMemo(() => URL.createObjectURL(content instanceof Blob ? content : new Blob([content])), [content]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return url;
}
