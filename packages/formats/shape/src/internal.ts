// What the other packages of gridlens need of this one. None of it is promised to stay.
export { summariseLosses } from "./forms/losses.ts";
export { isBodyPart } from "./wearable/layout.ts";
export { CARD_LANGUAGES, languageName } from "./avatar/languages.ts";
export { isReadInFull } from "./shape.ts";
