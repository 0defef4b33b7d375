export { parseXml, type XmlElement } from "@gridlens/core/xml";
