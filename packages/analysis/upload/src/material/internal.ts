// The upload check on materials, for the other packages of gridlens. None of it is promised to stay.
export { checkMaterials, extensionFindings, type MaterialCheck, type MaterialFacts } from "./check.ts";
export { fixMaterials } from "./fix.ts";
export { SLOT_NAMES, type TextureSlot } from "./textures.ts";
