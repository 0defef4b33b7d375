// What the other packages of gridlens need of this one. None of it is promised to stay.
export { summariseLosses } from "./forms/losses.ts";
export { isBodyPart } from "./wearable/layout.ts";
