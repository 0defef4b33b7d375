// What the other packages of gridlens need of the figure. None of it is promised to stay.
export { CharacterFolder, PLACES_IN_VIEWER } from "./character-folder.ts";
export { type JointPose, poseFigure } from "./pose.ts";
