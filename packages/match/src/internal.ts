export type { Signature } from "./signature.ts";
