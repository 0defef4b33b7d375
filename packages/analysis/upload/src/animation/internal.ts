// The upload check on animations, for the other packages of gridlens. None of it is promised to stay.
export { type AnimationCheck, type AnimationFacts, checkAnimation, checkBvh } from "./check.ts";
export { fixAnimation } from "./fix.ts";
