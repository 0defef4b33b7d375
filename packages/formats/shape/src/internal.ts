// What the other packages of gridlens need of this one. None of it is promised to stay.

export { CARD_LANGUAGES, languageName } from "./avatar/languages.ts";
export { summariseLosses } from "./forms/losses.ts";
export { isReadInFull } from "./shape.ts";
export { isBodyPart } from "./wearable/layout.ts";
