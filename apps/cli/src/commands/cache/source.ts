import { Argument } from "commander";
import { expandGlobs } from "../../options.ts";
import { UsageError } from "../../output/messages.ts";

export function sourceArgument(): Argument {
  return new Argument(
    "[path]",
    "a cache folder or any file of one, an archive, a folder of assets, or a zip or tar of any (default: this computer's cache)",
  );
}

/** The one path that a pattern matches. */
export async function sourceOf<Pattern extends string | undefined>(pattern: Pattern): Promise<Pattern | string> {
  if (pattern === undefined) return pattern;
  const [path = "", ...others] = await expandGlobs([pattern]);
  if (others.length > 0)
    throw new UsageError(`${pattern} matches ${others.length + 1} paths; name one, or the folder that holds them`);
  return path;
}
