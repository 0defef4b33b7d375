export { parseXml, type XmlElement, type XmlOptions } from "./parse.ts";
export { XmlReader } from "./reader.ts";
