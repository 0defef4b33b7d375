export { Thumbnails } from "@gridlens/imaging/internal";
