export { parseXml, type XmlElement } from "./parse.ts";
