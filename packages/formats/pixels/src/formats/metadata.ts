/** What an image file says about itself. All of it is ASCII that needs no escaping: UUIDs, times and digests. */
export interface ImageMetadata {
  author?: string | null;
  /** ISO 8601 UTC. */
  time?: string | null;
  identifier?: string;
}

/** An XMP packet with the Dublin Core creator and identifier, and the time of creation. */
export function toXmp({ author, time, identifier }: ImageMetadata): string {
  return [
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">',
    identifier && `<dc:identifier>${identifier}</dc:identifier>`,
    author && `<dc:creator><rdf:Seq><rdf:li>${author}</rdf:li></rdf:Seq></dc:creator>`,
    time && `<xmp:CreateDate>${time}</xmp:CreateDate>`,
    "</rdf:Description></rdf:RDF></x:xmpmeta>",
  ].join("");
}
