import { type FindingMaker, findingMaker } from "@gridlens/core/internal";

const TABLE = {
  extension: ["error", "rename it"],
  "bvh-layout": ["error", "export it again, or correct that line in a text editor"],
  "bvh-root": ["error", "name the root joint hip or mPelvis"],
  "other-skeleton": [
    "error",
    "retarget it to the Second Life skeleton in an animation program such as Blender; renaming is not enough, since the rest pose must be the T pose",
  ],
  "unknown-joint": ["error", "give it the name of one of the avatar's bones, or leave it out"],
  "no-motion": [
    "error",
    "add a first frame in the T pose: the viewer takes that frame as its reference, and never plays it",
  ],
  "no-joints": ["error", "export it again"],
  "too-long": ["error", "shorten it, or cut it into parts"],
  "negative-duration": ["error", "export it again"],
  "too-many-joints": ["error", "leave out the joints that need not move"],
  "bad-priority": ["error", "export it with a priority from 0 to 6"],
  "bad-hand-pose": ["error", "export it with another hand pose"],
  "bad-constraint": ["error", "export it without constraints, or animate every joint of the chain"],
  "too-large": ["warning", "shorten it, lower its frame rate, or animate fewer joints"],
  "constraints-ignored": ["warning", "export it with at most 10 constraints"],
  "repeated-joint": ["warning", "keep one of them"],
  "loop-jumps": ["warning", "make the loop end in the pose that it starts with"],
  "loop-points": ["warning", "set the loop to start before it ends, within the animation"],
  "no-duration": ["warning", "set Frame Time to the seconds for each frame, with a decimal point"],
  "pose-lost": [
    "warning",
    "add a first frame in the T pose, unless these joints are meant to be left to other animations",
  ],
  "unusual-channels": ["warning", "export it with X, Y and Z position first, and then the three rotations"],
  "wrong-axes": ["warning", "use the name of a bone, or export it as .anim"],
  "too-far": ["warning", "export it in inches, or keep it within 5 m of its start"],
  "extra-frames": ["warning", "correct the number after Frames:"],
  "not-a-number": ["warning", "export it again"],
  "priority-lowered": ["note"],
  "unknown-expression": ["note"],
  "still-joints": ["note", "to hold a joint still, give it another angle in the first frame"],
  "joint-positions": ["note", "unless that is meant, export it with a position for the hip alone"],
  "would-jump": ["note", "to loop it, make it end in the pose that it starts with"],
} as const;

export const finding: FindingMaker<keyof typeof TABLE> = findingMaker(TABLE);
