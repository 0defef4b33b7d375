// What the other packages of gridlens need of this one. None of it is promised to stay.
export * from "./animation.ts";
export { type Bvh, type BvhJoint, vectorAt } from "./bvh/bvh.ts";
export { foldJoints, withReferenceFrame } from "./bvh/edit.ts";
export { durationOf, type ImportedBvh, type ImportSettings, importBvh } from "./bvh/import.ts";
export { type BvhReading, readBvh } from "./bvh/read.ts";
export { writeBvh } from "./bvh/write.ts";
export { type JointPose, type Pose, poseSampler, timeAfter } from "./pose.ts";
export { readAnimation } from "./read.ts";
export { degreesBetween, distance, fromAngles, IDENTITY, type Quaternion, type Vector } from "./rotation.ts";
export { aliasInOtherCase, findJoint, jointAliases, PELVIS } from "./skeleton.ts";
export { writeAnimation } from "./write.ts";
