/**
 * The work that can be handed to a worker thread, by name. Each module exports `task`, and is loaded only by the thread
 * that runs it.
 */
export const TASKS = {
  checkImage: (): Promise<typeof import("../texture/check-image.ts")> => import("../texture/check-image.ts"),
  convert: (): Promise<typeof import("../texture/convert.ts")> => import("../texture/convert.ts"),
  drawModel: (): Promise<typeof import("../upload/model/preview-task.ts")> => import("../upload/model/preview-task.ts"),
  encode: (): Promise<typeof import("../texture/encode-image.ts")> => import("../texture/encode-image.ts"),
  hash: (): Promise<typeof import("../cache/hash-task.ts")> => import("../cache/hash-task.ts"),
  match: (): Promise<typeof import("../texture/match-task.ts")> => import("../texture/match-task.ts"),
  thumbnail: (): Promise<typeof import("../texture/thumbnail-task.ts")> => import("../texture/thumbnail-task.ts"),
  imageStages: (): Promise<typeof import("../upload/image/stages-task.ts")> => import("../upload/image/stages-task.ts"),
  uploadImage: (): Promise<typeof import("../upload/image/task.ts")> => import("../upload/image/task.ts"),
  uploadModel: (): Promise<typeof import("../upload/model/task.ts")> => import("../upload/model/task.ts"),
  uploadSound: (): Promise<typeof import("../upload/sound/task.ts")> => import("../upload/sound/task.ts"),
  uploadAnimation: (): Promise<typeof import("../upload/animation/task.ts")> => import("../upload/animation/task.ts"),
  uploadMaterial: (): Promise<typeof import("../upload/material/task.ts")> => import("../upload/material/task.ts"),
  convertAnimation: (): Promise<typeof import("../animation/convert-task.ts")> =>
    import("../animation/convert-task.ts"),
} as const;

export type TaskName = keyof typeof TASKS;

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>["task"];
export type TaskInput<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;
