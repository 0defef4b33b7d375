export { Catalog } from "@gridlens/stores/query";
