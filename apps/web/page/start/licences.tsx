import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { STANDALONE } from "../standalone.ts";

let embedded: string | undefined;

/** As one file, the page carries the text in an element. */
function addressOfLicences(): string {
  if (!STANDALONE) return "/licenses.txt";
  const text = document.getElementById("licenses")?.textContent ?? "";
  embedded ??= URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  return embedded;
}

export function LicencesLink(): VNode {
  return (
    <a href={useMemo(addressOfLicences, [])} target="_blank" rel="noopener">
      Licences of the libraries in this page
    </a>
  );
}
