import { describeError } from "@gridlens/core";
import { complaint } from "../store/messages.ts";

/** Does something that the shape library may refuse, and shows the refusal. */
export async function attempt(action: () => void | Promise<void>): Promise<void> {
  complaint.value = null;
  try {
    await action();
  } catch (error) {
    complaint.value = describeError(error).message;
  }
}
