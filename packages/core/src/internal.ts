// What the other packages of gridlens need of this one. None of it is promised to stay.
export { rightsOf } from "./permissions.ts";
export { plain, plainJson } from "./printable.ts";
