// What the other packages of gridlens need of the figure. None of it is promised to stay.
export { type JointPose, poseFigure } from "./pose.ts";
export { multiply, normalsOf } from "./skinning.ts";
export { type DressedFigure, disputedJoints, dressFigure, type Outfit, offsetsOf } from "./worn/outfit.ts";
export { attachmentJoints, type RiggedMesh, type RiggedModel } from "./worn/rigged-model.ts";
export { defeatedSliders, idleSliders, slidersWithoutJoints } from "./worn/slider-effects.ts";
export { sizeOf, type WornMesh } from "./worn/wear.ts";
