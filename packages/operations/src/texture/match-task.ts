import { type MatchTask, type MatchTaskResult, runMatchTask } from "@gridlens/match";
import type { Task } from "../pool/task.ts";

/** Decodes a batch of textures or image files for a search. */
export const task: Task<MatchTask, MatchTaskResult> = async (batch, { imaging }) =>
  runMatchTask(batch, (await imaging()).readImage);
