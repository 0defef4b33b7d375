// A library says what is wrong. What to type about it is added here, and nowhere else.
import type { ErrorCode } from "@gridlens/core";

interface Advice {
  /** Left out where the message is a warning, which has no code, or may have any. */
  code?: ErrorCode;
  /** Tells apart the failures that share a code. */
  about: RegExp;
  advice: string;
}

const ADVICE: Advice[] = [
  { code: "already-exists", about: /^(?!.*(?:folder or a device|in the way))/, advice: "add --force to replace it" },
  { about: /^port \d+ /, advice: "name it with --port, or get a free one with --port 0" },
  { about: /holds \d+ archetypes/, advice: "name it with --archetype" },
  { about: /not a stature/, advice: "for a stature, use --height 1.85m" },
  { about: /takes a whole number from 0 to 100/, advice: "for a raw value, add --raw" },
  { about: /^there is no slider (?!.*did you mean)/, advice: '"gridlens shape show" lists the sliders' },
  { about: /viewers import only/, advice: '"gridlens shape check --fix" fixes that' },
  { about: /this JSON is not a shape/, advice: '"gridlens shape convert --to json" writes one' },
  {
    code: "cache-body",
    about: /./,
    advice: "run `gridlens cache list` or `gridlens cache extract` on the cache folder",
  },
  { about: /not a viewer cache|holds no cache/, advice: "`gridlens cache find` lists your caches" },
  { about: /not a JPEG 2000 texture/, advice: "`gridlens inspect` says what it is" },
  { about: /carving/, advice: "`gridlens cache extract --carve` does that" },
];

/** A library's message, followed by the flag or the command that deals with it. */
export function withAdvice(message: string, code?: ErrorCode): string {
  if (code === "internal") return `${message} (this is a fault in gridlens; --debug shows where)`;
  // The command line's own messages give their own advice.
  if (/(?:^|\s)--[a-z]|[`"]gridlens /.test(message)) return message;
  // What stands in quotes was typed or read from a file, and says nothing of the kind of failure.
  const ownWords = message.replace(/"[^"]*"/g, '""');
  const fitting = ADVICE.filter((each) => (each.code ?? code) === code && each.about.test(ownWords));
  return [message, ...fitting.map(({ advice }) => advice)].join("; ");
}
