// What the other packages of gridlens need of this one. None of it is promised to stay.
export { hashAndClose, hashIndexFiles, portableHashing } from "./hashes.ts";
export { plain } from "./plain.ts";
