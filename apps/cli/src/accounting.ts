// An answer says what it rests on: each command that reads a folder says what it passed over.
import { countPassedOver, describePassedOver, PASS_REASONS, type PassedOver } from "@gridlens/core";
import { Option } from "commander";
import { note } from "./output/messages.ts";

export interface AccountingOptions {
  passedOver?: boolean;
}

export function passedOverOption(): Option {
  return new Option("--passed-over", "name each file that was not examined, with the reason");
}

/** Counts on stderr what was not examined, and names each file if that was asked for. */
export function notePassedOver(files: readonly PassedOver[], { passedOver }: AccountingOptions): void {
  const described = describePassedOver(countPassedOver(files));
  if (described === null) return;
  for (const { path, reason } of passedOver ? files : []) note(`passed over: ${path}: a file ${PASS_REASONS[reason]}`);
  note(`Passed over ${described}.${passedOver ? "" : " --passed-over names them."}`);
}
