// The upload check on sounds, for the other packages of gridlens. None of it is promised to stay.
export { checkSound, type SoundCheck, type SoundFacts } from "./check.ts";
export { fixSound, previewSound } from "./fix.ts";
