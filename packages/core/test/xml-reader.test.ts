import { expect, test } from "vitest";
import { XmlReader } from "../src/xml/index.ts";

function among(xml, ...names) {
  const reader = new XmlReader(Buffer.from(xml));
  return Array.from(reader.childrenAmong(new Set(names)), (name) => `${name}=${reader.allText()}`);
}

test("wanted children are found among others of every form, across windows", () => {
  const others =
    '<Names>n</Names><a/><b /> <c k="v">t</c><d><Name>inner</Name></d><e><f><Name/></f></e><!-- <Name/> -->';
  const xml = `<r>${`${others}<Name><UUID>x</UUID></Name>`.repeat(2000)}<Name />${others}</r>`;
  expect(among(xml, "Name")).toEqual([...Array(2000).fill("Name=x"), "Name="]);
});

test("children that are not wanted are still checked", () => {
  expect(() => among("<r><a>1</a><b><c>2</d></b></r>", "Name")).toThrow("</d> stands where <c> should end");
});
