/** A file that has been read into the page. */
export interface OpenFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}
