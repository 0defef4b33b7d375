import { posix } from "node:path";
import { expect, test } from "vitest";
import { guides } from "../dist/guides.ts";

const pages = new Map(guides().map(([path, content]) => [path, String(content)]));

test("the guides of the Windows download are pages, with their tables and pictures", () => {
  expect(pages.get("docs/uploads.html")).toMatch(/<title>gridlens: Uploads<.*<img src="data:image\/png.*<table>/s);
});

test("every link among them leads to a page and a heading", () => {
  const links = [...pages].flatMap(([path, text]) =>
    [...text.matchAll(/href="(?!https?:)([^"#]*)#?([^"]*)"/g)].map(([, file, id]) => {
      return { page: file ? posix.join(posix.dirname(path), file) : path, id };
    }),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ page, id }) => !pages.get(page)?.includes(id ? `id="${id}"` : "<h1"))).toEqual([]);
});
