export {
  /** @deprecated Import it from `@gridlens/core/xml`. */
  parseXml,
  /** @deprecated Import it from `@gridlens/core/xml`. */
  type XmlElement,
} from "@gridlens/core/xml";
