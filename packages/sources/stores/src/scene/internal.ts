// What the other packages of gridlens need of the scene. None of it is promised to stay.
export type { Item } from "@gridlens/scene";
export { type Place, placeOf } from "../stores/archive/members.ts";
export type { OnPart } from "../stores/archive/store.ts";
export { describeRegion } from "./filter.ts";
export { Gatherer } from "./gatherer.ts";
export { inTurns } from "./in-turns.ts";
export type { ViewerRegion } from "./object-caches.ts";
export { Scene } from "./scene.ts";
export type { FoundObject, SceneIndex } from "./scene-index.ts";
