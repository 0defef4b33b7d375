// The extensions by which uploads other than images are found in a folder.

export const SOUND_NAME: RegExp = /\.(?:wav|wave|mp3|og[ga]|opus|flac|aif[fc]?|m4a|aac|wma)$/i;
export const ANIMATION_NAME: RegExp = /\.(?:bvh|anim)$/i;
export const GLTF_NAME: RegExp = /\.(?:gltf|glb)$/i;
export const MODEL_NAME: RegExp = /\.(?:dae|gltf|glb)$/i;

/** Whether a path is named as a sound, an animation, a model or a material. */
export function isOtherUploadName(path: string): boolean {
  return [SOUND_NAME, ANIMATION_NAME, MODEL_NAME].some((name) => name.test(path));
}
