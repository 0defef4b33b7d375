// What the other packages of gridlens need of this one. None of it is promised to stay.
export { isStockTexture } from "./built-in.ts";
