export * from "./cli.ts";
export * from "./mutate.ts";
export * from "./places.ts";
export * from "./programs.ts";
